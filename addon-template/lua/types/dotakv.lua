---@meta dotakv
-- What editors need to complete dotakv. The game never loads this file.

---@class dotakv.Failure
---@field message string
---@field code string Stable across releases, unlike the wording.
---@field file? string
---@field line? integer
---@field column? integer
---@field path? string Where in the data, such as `players[3].hero`.
---@field expected? string From a schema.
---@field found? string
---@field problems? dotakv.Failure[] All that a schema found.
---@field unsaved? string[] From `flush`: the keys whose changes are not in the store.

---@class dotakv.ReadOptions
---@field file? string The name that messages give the text.
---@field encoding? "utf-8"|"utf-16le"|"utf-16be"|"windows-1252"
---@field schema? dotakv.Schema Gives typed data, or the failure "invalid".

---@class dotakv.ParseOptions: dotakv.ReadOptions
---@field numbers? boolean Turns decimals into numbers.
---@field duplicates? "last"|"first"|"merge"|"list"|"error"
---@field escapes? boolean
---@field conditions? string[] The symbols that are true.
---@field maxDepth? integer

---@class dotakv.LoadOptions: dotakv.ParseOptions
---@field readFile? fun(path: string): string?
---@field root? string The root's name, for a live game, whose reader does not tell it.

---@class dotakv.Document
---@field nodes fun(): table[]
---@field get fun(path: string|string[]): any
---@field set fun(path: string|string[], value: string|number|boolean|table)
---@field remove fun(path: string|string[]): boolean
---@field toString fun(): string
---@field toBytes fun(): string

---@class dotakv.Job
---@field step fun(entries?: integer): boolean Does a slice, and says whether the work is done.
---@field result fun(): any

---@class dotakv.Store
---@field read fun(slot: string, key: string, done: fun(error?: dotakv.Failure, stored?: { text: string, revision: string }))
---@field write fun(slot: string, key: string, text: string, base: string?, done: fun(error?: dotakv.Failure, revision?: string))

---@class dotakv.SkipOptions
---@field unsupported? "error"|"skip" Leaves out functions, handles and the like.
---@field onSkip? fun(path: string, what: string)

---@class dotakv.SerializeOptions: dotakv.SkipOptions
---@field pretty? boolean

---@class dotakv.SlotOptions: dotakv.SkipOptions
---@field keepTrying? boolean Keeps updates while the store is down, and applies each once.
---@field schema? dotakv.Schema Checks every load and save.
---@field name string
---@field version integer The version of the data's shape, from 1.
---@field store dotakv.Store
---@field defaults any What a player with no save gets.
---@field migrations? table<integer, fun(old: any): any> `migrations[n]` turns version n into n + 1.
---@field validate? fun(value: any): boolean|string? Refuses with `false`, or with "path: reason".

---@alias dotakv.Callback fun(error: dotakv.Failure?, value: any)

---@class dotakv.Slot
---@field load fun(key: string|integer, callback: dotakv.Callback)
---@field save fun(key: string|integer, value: any, callback?: dotakv.Callback)
---@field update fun(key: string|integer, change: (fun(value: any): any), callback?: dotakv.Callback)
---@field pending fun(): integer
---@field flush fun(callback: fun(error: dotakv.Failure?))

---@alias dotakv.Jevko { subjevkos: { prefix: string, jevko: dotakv.Jevko }[], suffix: string }
---@alias dotakv.Delimiters { opener?: string, closer?: string, escaper?: string }
---@alias dotakv.QueryDelimiters { open?: string, close?: string, escape?: string, schema?: dotakv.Schema }

---@class dotakv.kv
---@field parse fun(text: string, options?: dotakv.ParseOptions): table
---@field load fun(path: string, options?: dotakv.LoadOptions): table Follows #base and #include.
---@field stringify fun(data: table, options?: { pretty?: boolean, escapes?: boolean, duplicates?: "list", schema?: dotakv.Schema }): string
---@field parseDocument fun(text: string, options?: dotakv.ParseOptions): dotakv.Document

---@class dotakv.KV
---@field Parse fun(self: dotakv.KV, text: string): table
---@field Dump fun(self: dotakv.KV, data: table): string

---@class dotakv.kv3
---@field parse fun(text: string, options?: dotakv.ReadOptions): any
---@field stringify fun(value: any): string
---@field flagged fun(flag: string, value: any): table
---@field blob fun(hex: string): table
---@field int64 fun(digits: string): table
---@field float fun(value: number): table

---@class dotakv.json
---@field parse fun(text: string, options?: dotakv.ReadOptions): any
---@field stringify fun(value: any, options?: { indent?: integer|string }): string
---@field array fun(): table An empty table that is written as [].
---@field null table

---@class dotakv.jevko
---@field from_string fun(text: string, options?: dotakv.Delimiters): dotakv.Jevko
---@field fromString fun(text: string, options?: dotakv.Delimiters): dotakv.Jevko
---@field decode fun(text: string, options?: dotakv.Delimiters): dotakv.Jevko
---@field to_string fun(tree: dotakv.Jevko, options?: dotakv.Delimiters): string
---@field toString fun(tree: dotakv.Jevko, options?: dotakv.Delimiters): string
---@field encode fun(tree: dotakv.Jevko, options?: dotakv.Delimiters): string
---@field escape fun(text: string, options?: dotakv.Delimiters): string
---@field pack fun(tree: dotakv.Jevko, form: 1|2|3|4): string
---@field unpack fun(text: string, form: 1|2|3|4): dotakv.Jevko

---@class dotakv.easyjevko
---@field from_string fun(text: string, options?: dotakv.ReadOptions): string|table
---@field fromString fun(text: string, options?: dotakv.ReadOptions): string|table
---@field to_string fun(value: string|table): string
---@field toString fun(value: string|table): string
---@field to_pretty_string fun(value: string|table): string
---@field toPrettyString fun(value: string|table): string
---@field from_jevko fun(tree: dotakv.Jevko): string|table
---@field fromJevko fun(tree: dotakv.Jevko): string|table
---@field to_jevko fun(value: string|table): dotakv.Jevko
---@field toJevko fun(value: string|table): dotakv.Jevko

---@class dotakv.queryjevko
---@field parse fun(text: string, options?: dotakv.QueryDelimiters): any
---@field stringify fun(value: string|table, options?: dotakv.QueryDelimiters): string
---@field parseJevko fun(text: string, options?: dotakv.QueryDelimiters): dotakv.Jevko
---@field jevkoToJs fun(tree: dotakv.Jevko): any
---@field jsToJevko fun(value: string|table, options?: dotakv.QueryDelimiters): string
---@field toQuery fun(value: string|table): string Safe in a URL.
---@field fromQuery fun(query: string): any

---@class dotakv.Schema

---@alias dotakv.Bounds { min?: number, max?: number }

---@class dotakv.schema
---@field string fun(bounds?: dotakv.Bounds): dotakv.Schema
---@field number fun(bounds?: dotakv.Bounds): dotakv.Schema
---@field integer fun(bounds?: dotakv.Bounds): dotakv.Schema
---@field boolean fun(): dotakv.Schema
---@field oneOf fun(choices: (string|number)[]): dotakv.Schema
---@field levels fun(item: dotakv.Schema): dotakv.Schema "8 7 6 5" as a list.
---@field vector fun(): dotakv.Schema
---@field flags fun(names?: string[]): dotakv.Schema "A | B" as a list.
---@field list fun(item: dotakv.Schema, bounds?: dotakv.Bounds): dotakv.Schema
---@field map fun(item: dotakv.Schema): dotakv.Schema
---@field object fun(fields: table<string, dotakv.Schema>, options?: { strict?: boolean }): dotakv.Schema
---@field optional fun(item: dotakv.Schema, default?: any): dotakv.Schema
---@field lazy fun(get: fun(): dotakv.Schema): dotakv.Schema For a shape that holds itself.
---@field check fun(item: dotakv.Schema, test: (fun(value: any): boolean|string?), expected?: string): dotakv.Schema

---@class dotakv.stores
---@field memory fun(): dotakv.Store
---@field file fun(folder: string): dotakv.Store For the Workshop Tools; the folder must exist.
---@field http fun(options: { url: string, key: string, timeout?: number, attempts?: integer }): dotakv.Store

---@class dotakv.code
---@field encode fun(value: any, options: { secret: string, player: string|integer }): string
---@field decode fun(code: string, options: { secret: string, player: string|integer }): any

---@class dotakv
---@field serialize fun(value: any, options?: dotakv.SerializeOptions): string Any data as KV text.
---@field deserialize fun(input: string|table, options?: { file?: string }): any
---@field serializeInSlices fun(value: any, options?: dotakv.SerializeOptions): dotakv.Job
---@field deserializeInSlices fun(input: string|table, options?: { file?: string }): dotakv.Job
---@field save fun(path: string, value: any, options?: dotakv.SerializeOptions)
---@field load fun(path: string): any
---@field register fun(name: string, class: table) Lets saves hold instances of a class.
---@field registerCodec fun(name: string, codec: { is: (fun(value: any): boolean), save: (fun(value: any): any), load: (fun(data: any): any) })
---@field slot fun(options: dotakv.SlotOptions): dotakv.Slot
---@field kv dotakv.kv
---@field KV dotakv.KV
---@field kv3 dotakv.kv3
---@field json dotakv.json
---@field jevko dotakv.jevko
---@field easyjevko dotakv.easyjevko
---@field queryjevko dotakv.queryjevko
---@field schema dotakv.schema
---@field stores dotakv.stores
---@field code dotakv.code
local dotakv = {}

return dotakv
