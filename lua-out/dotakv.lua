-- dotakv 0.1.0: KeyValues, saves and more for Dota 2 custom games. MIT licence.
-- Generated from the TypeScript in src/ by `npm run build`; do not edit.

local unpack = unpack or table.unpack
local getmetatable, rawget, tonumber, type = getmetatable, rawget, tonumber, type
local modules, loaded = {}, {}

local function import(name)
	if loaded[name] == nil then
		loaded[name] = modules[name]()
	end
	return loaded[name]
end

modules["host.async.lua"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local ____exports = {}
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local count = 0
	--- Differs between calls, and between matches.
	function ____exports.uniqueId()
		count = count + 1
		local parts = {
			count,
			RandomInt and RandomInt(0, 2147483646) or 0,
			GetSystemTimeMS and GetSystemTimeMS() or 0,
			DoUniqueString and DoUniqueString("") or "",
			{}
		}
		local id = string.gsub(
			table.concat(
				__TS__ArrayMap(
					parts,
					function(____, part) return tostring(part) end
				),
				"-"
			),
			"[^%w-]",
			""
		)
		return string.sub(id, 1, 100)
	end
	--- Why there can be no HTTP here, if there cannot.
	function ____exports.httpProblem()
		if CreateHTTPRequestScriptVM == nil then
			return "there is no CreateHTTPRequestScriptVM here"
		end
		return (GameRules and GameRules:GetGameModeEntity()) == nil and "the game has no timers before Activate" or nil
	end
	local timerPrefix = "dotakv " .. tostring({}) .. " "
	--- Gives nothing where there is no clock to wait on.
	function ____exports.after(seconds, run)
		local thinker = GameRules and GameRules:GetGameModeEntity()
		if thinker == nil then
			return nil
		end
		local isCancelled = false
		local function think()
			if not isCancelled then
				run()
			end
		end
		count = count + 1
		thinker:SetContextThink(
			timerPrefix .. tostring(count),
			think,
			seconds
		)
		return function()
			isCancelled = true
		end
	end
	--- Calls `done` exactly once, although the engine may never answer.
	function ____exports.post(____bindingPattern0, done)
		local timeout
		local body
		local authorization
		local url
		url = ____bindingPattern0.url
		authorization = ____bindingPattern0.authorization
		body = ____bindingPattern0.body
		timeout = ____bindingPattern0.timeout
		local isSettled = false
		local function settle(status, text)
			if isSettled then
				return
			end
			isSettled = true
			done(status, text)
		end
		local request = CreateHTTPRequestScriptVM and CreateHTTPRequestScriptVM("POST", url)
		if request == nil then
			return settle(0, "")
		end
		request:SetHTTPRequestHeaderValue("Authorization", authorization)
		request:SetHTTPRequestAbsoluteTimeoutMS(math.floor(timeout * 1000))
		request:SetHTTPRequestRawPostBody("application/json", body)
		____exports.after(
			timeout + 1,
			function() return settle(0, "") end
		)
		if request:Send(function(response) return settle(response and response.StatusCode or 0, response and response.Body or "") end) == false then
			settle(0, "")
		end
	end
	--- `await` knows only the Promise of the caller's own compiled code, which TypeScriptToLua keeps in this module.
	function ____exports.promiseClass()
		if require == nil then
			return nil
		end
		local isThere, library = pcall(require, "lualib_bundle")
		local ____temp_16
		if isThere and type(library) == "table" then
			____temp_16 = library.__TS__Promise
		else
			____temp_16 = nil
		end
		return ____temp_16
	end
	--- Stands where a promise cannot be made. Plain Lua ignores it; `await` touches it and learns why.
	function ____exports.noPromise()
		local function explain()
			error(
				failure("bad-argument", "pass a callback, or give the slot the option `promise: Promise`"),
				0
			)
		end
		return setmetatable({}, {__index = explain})
	end
	--- A Lua function gives its reason as a second result.
	function ____exports.callForReason(judge, value)
		local verdict, reason = judge(value)
		return {verdict, reason}
	end
	return ____exports
end

modules["host.bits.lua"] = function()
	local ____exports = {}
	local library = _G and _G["bit"]
	local WORD = 2 ^ 32
	--- The exclusive or of every two digits in base 16.
	local DIGITS = {}
	do
		local pair = 0
		while pair < 256 do
			local a = math.floor(pair / 16)
			local b = pair % 16
			DIGITS[pair + 1] = pair == 0 and 0 or 2 * DIGITS[math.floor(a / 2) * 16 + math.floor(b / 2) + 1] + (a + b) % 2
			pair = pair + 1
		end
	end
	function ____exports.xor(a, b)
		if library ~= nil then
			return library.bxor(a, b) % WORD
		end
		local result = 0
		local restOfA = a
		local restOfB = b
		do
			local place = 2 ^ 0
			while place < WORD do
				local digitOfA = restOfA % 16
				local digitOfB = restOfB % 16
				result = result + DIGITS[digitOfA * 16 + digitOfB + 1] * place
				restOfA = (restOfA - digitOfA) / 16
				restOfB = (restOfB - digitOfB) / 16
				place = place * 16
			end
		end
		return result
	end
	return ____exports
end

modules["host.bytes.lua"] = function()
	local ____exports = {}
	local ____string_0 = string
	local byte = ____string_0.byte
	local char = ____string_0.char
	local sub = ____string_0.sub
	function ____exports.isBytes(value)
		return type(value) == "string"
	end
	--- `index` counts from 0.
	function ____exports.byteAt(bytes, index)
		return byte(bytes, index + 1)
	end
	function ____exports.bytesOf(values)
		local parts = {}
		for first = 1, #values, 4096 do
			parts[#parts + 1] = char(unpack(
				values,
				first,
				math.min(first + 4095, #values)
			))
		end
		return table.concat(parts, "")
	end
	--- The text of `bytes` from `index` up to `end`; nothing if this runtime's strings cannot hold them.
	function ____exports.fromUtf8(bytes, index, ____end)
		return index == 0 and ____end == #bytes and bytes or sub(bytes, index + 1, ____end)
	end
	function ____exports.toUtf8(text)
		return text
	end
	--- What a string is to the user, given its text and how to get the bytes it was read from.
	function ____exports.asString(_text, toBytes)
		return toBytes()
	end
	return ____exports
end

modules["host.code-pages.lua"] = function()
	local ____exports = {}
	--- The usual name of the encoding with this label; nothing if it is not known.
	____exports.encodingNamed = function() return nil end
	--- The text up to the first bytes that are not in the encoding.
	____exports.decodeCodePage = function(bytes) return {text = bytes, isWhole = true} end
	--- Nothing if the encoding lacks the character.
	____exports.bytesInCodePage = function() return nil end
	return ____exports
end

modules["host.engine.lua"] = function()
	local ____exports = {}
	--- The game's globals as they are now; any may be absent.
	function ____exports.engine()
		return {LoadKeyValues = LoadKeyValues, Vector = Vector, QAngle = QAngle}
	end
	return ____exports
end

modules["host.error.lua"] = function()
	local ____exports = {}
	local ____lasting_2Elua = import("host.lasting.lua")
	local lasting = ____lasting_2Elua.lasting
	local metatable = lasting(
		"failure",
		{
			__tostring = function(failure) return failure.message end,
			__concat = function(a, b) return tostring(a) .. tostring(b) end,
			__index = function(_, name)
				local method = string[name]
				return method and (function(failure, ...) return method(failure.message, ...) end)
			end
		}
	)
	function ____exports.newFailure(fields)
		return setmetatable(fields, metatable)
	end
	function ____exports.isFailure(value)
		return getmetatable(value) == metatable
	end
	____exports.messageOf = tostring
	return ____exports
end

modules["host.failure"] = function()
	local ____exports = {}
	local ____error = import("host.error.lua")
	local isFailure = ____error.isFailure
	local messageOf = ____error.messageOf
	local newFailure = ____error.newFailure
	function ____exports.failure(code, message)
		return newFailure({code = code, message = message})
	end
	--- A failure at a place in the user's data; the top value has an empty path.
	function ____exports.failureIn(path, code, what)
		return newFailure({code = code, path = path, message = path == "" and what or path .. ": " .. what})
	end
	--- Whatever was thrown, as a failure.
	local function asFailure(thrown, code)
		return isFailure(thrown) and thrown or ____exports.failure(
			code,
			messageOf(thrown)
		)
	end
	--- Runs `work`, and gives what it throws in place of a value.
	function ____exports.attempt(code, work)
		do
			local function ____catch(thrown)
				return true, {problem = asFailure(thrown, code)}
			end
			local ____try, ____hasReturned, ____returnValue = pcall(function()
				return true, {value = work()}
			end)
			if not ____try then
				____hasReturned, ____returnValue = ____catch(____hasReturned)
			end
			if ____hasReturned then
				return ____returnValue
			end
		end
	end
	return ____exports
end

modules["host.files.lua"] = function()
	local ____exports = {}
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____limits = import("host.limits")
	local MAX_BYTES = ____limits.MAX_BYTES
	local NO_SUCH_FILE = 2
	local NOT_A_FOLDER = 20
	function ____exports.hasFiles()
		return (io and io.open) ~= nil
	end
	local function open(path, mode)
		return io.open(path, mode)
	end
	--- Nothing for a missing file. Reads one byte past the limit, so that the caller can refuse it.
	function ____exports.readFile(path)
		local file, reason, code = open(path, "rb")
		if file == nil then
			if code == nil or code == NO_SUCH_FILE or code == NOT_A_FOLDER then
				return nil
			end
			error(
				failure("read-failed", path .. ": cannot read the file (" .. reason .. ")"),
				0
			)
		end
		local size = file:seek("end") or 0
		file:seek("set")
		local bytes, problem = file:read(size > MAX_BYTES and MAX_BYTES + 1 or "*a")
		file:close()
		if bytes == nil then
			error(
				failure("read-failed", path .. ": cannot read the file (" .. problem .. ")"),
				0
			)
		end
		return bytes
	end
	--- The path as the file system spells it. Lua cannot list a folder, so only lower case is tried.
	function ____exports.matchCase(path, knownPrefix)
		for ____, candidate in ipairs({
			path,
			knownPrefix .. string.lower(string.sub(path, #knownPrefix + 1))
		}) do
			local file = open(candidate, "rb")
			if file ~= nil then
				file:close()
				return candidate
			end
		end
		return nil
	end
	local function write(path, text)
		local file, reason = open(path, "wb")
		if file == nil then
			error(
				failure("write-failed", path .. ": cannot write the file (" .. reason .. ")"),
				0
			)
		end
		local written, problem = file:write(text)
		local closed, lateProblem = file:close()
		if written == nil or closed == nil then
			error(
				failure("write-failed", path .. ": cannot write the file (" .. (problem or lateProblem) .. ")"),
				0
			)
		end
	end
	local function replaceByRename(path, text, backup, isCurrentWhole)
		local ____os_2 = os
		local rename = ____os_2.rename
		local remove = ____os_2.remove
		local temporary = path .. ".dotakv-tmp"
		do
			local function ____catch(thrown)
				remove(temporary)
				error(thrown, 0)
			end
			local ____try, ____hasReturned = pcall(function()
				write(temporary, text)
				if (rename(temporary, path)) == nil then
					if isCurrentWhole() then
						remove(backup)
					end
					local hasSteppedAside = (rename(path, backup)) ~= nil
					if not hasSteppedAside and not isCurrentWhole() and ____exports.readFile(backup) ~= nil then
						remove(path)
					end
					local moved, reason = rename(temporary, path)
					if moved == nil then
						if hasSteppedAside then
							rename(backup, path)
						end
						error(
							failure("write-failed", path .. ": cannot replace the file (" .. reason .. ")"),
							0
						)
					end
				end
				remove(backup)
			end)
			if not ____try then
				____catch(____hasReturned)
			end
		end
	end
	--- At every moment either `path` or `backup` holds a whole file, and `backup` is empty afterwards.
	function ____exports.replaceFile(path, text, backup, isWhole)
		local function wholeCurrent()
			local current = ____exports.readFile(path)
			return current ~= nil and isWhole(current) and current or nil
		end
		if (os and os.rename) ~= nil and os.remove ~= nil then
			replaceByRename(
				path,
				text,
				backup,
				function() return wholeCurrent() ~= nil end
			)
			return
		end
		local current = wholeCurrent()
		if current ~= nil then
			write(backup, current)
		end
		write(path, text)
		if ____exports.readFile(backup) ~= nil then
			write(backup, "")
		end
	end
	--- Lua cannot make a folder; a write into a missing one fails with the system's reason.
	____exports.makeFolder = function() return nil end
	return ____exports
end

modules["host.json.lua"] = function()
	local ____exports = {}
	--- The runtime's own JSON reader, where it has one. Gives nothing for text that ours must judge.
	____exports.parseNatively = function() return nil end
	return ____exports
end

modules["host.lasting.lua"] = function()
	local ____exports = {}
	local PLACE = "dotakv 1"
	local holder = getmetatable("")
	local ____temp_3
	if type(holder) == "table" then
		local ____holder_0, ____PLACE_1 = holder, PLACE
		if ____holder_0[____PLACE_1] == nil then
			____holder_0[____PLACE_1] = {}
		end
		____temp_3 = holder[PLACE]
	else
		____temp_3 = {}
	end
	local store = ____temp_3
	--- The value that the first copy of dotakv offered under this name.
	function ____exports.lasting(name, offered)
		local ____store_4, ____name_5 = store, name
		if ____store_4[____name_5] == nil then
			____store_4[____name_5] = offered
		end
		return store[name]
	end
	return ____exports
end

modules["host.limits"] = function()
	local ____exports = {}
	--- The most that any reader takes and any writer gives, in UTF-8 bytes.
	____exports.MAX_BYTES = 134217728
	--- How deep KV, KV3, JSON and Jevko may nest.
	____exports.MAX_DEPTH = 1000
	return ____exports
end

modules["host.number.lua"] = function()
	local ____exports = {}
	local ____string_0 = string
	local byte = ____string_0.byte
	local format = ____string_0.format
	local match = ____string_0.match
	local rep = ____string_0.rep
	local sub = ____string_0.sub
	local ____math_1 = math
	local floor = ____math_1.floor
	local huge = ____math_1.huge
	--- The double nearest to a well-formed decimal.
	function ____exports.toNumber(decimal)
		local value = tonumber(decimal)
		if value == 0 and sub(decimal, 1, 1) == "-" then
			return -1 / huge
		end
		if value ~= nil then
			return value
		end
		local vanishes = (match(decimal, "[eE]%-")) ~= nil or (match(decimal, "^[^eE]*[1-9]")) == nil
		return (sub(decimal, 1, 1) == "-" and -1 or 1) * (vanishes and 1 / huge or huge)
	end
	--- Adds one to a run of digits; all nines come back one digit longer.
	local function increment(digits)
		local head, nines = match(digits, "^(.-)(9*)$")
		local raised = head == "" and "1" or sub(head, 1, -2) .. string.char(byte(head, -1) + 1)
		return raised .. rep("0", #nines)
	end
	--- Lays out 0.`digits` × 10^`point` as JavaScript does.
	local function layOut(paddedDigits, point)
		local digits = match(paddedDigits, "^(.-)0*$")
		local count = #digits
		if point > 21 or point < -5 then
			return sub(digits, 1, 1) .. (count > 1 and "." .. sub(digits, 2) or "") .. format("e%+d", point - 1)
		end
		if point >= count then
			return digits .. rep("0", point - count)
		end
		return point > 0 and sub(digits, 1, point) .. "." .. sub(digits, point + 1) or "0." .. rep("0", -point) .. digits
	end
	--- Rounds the exact digits itself, because runtimes break ties in different ways.
	local function spellByDigits(size)
		local first, rest, exponent = match(
			format("%.40e", size),
			"^(%d)%.(%d+)e(.+)$"
		)
		local exact = first .. rest
		local point = ____exports.toNumber(exponent) + 1
		for count = size < 2.3e-308 and 1 or 15, 17 do
			local lower = sub(exact, 1, count)
			local upper = increment(lower)
			local down = layOut(lower, point)
			local up = layOut(upper, point + #upper - count)
			local tail = sub(exact, count + 1)
			local half = "5" .. rep("0", #tail - 1)
			local isUpNearer = tail > half or tail == half and byte(lower, -1) % 2 == 1
			local nearer = isUpNearer and up or down
			local farther = isUpNearer and down or up
			if tonumber(nearer) == size then
				return nearer
			end
			if tonumber(farther) == size then
				return farther
			end
		end
		return layOut(exact, point)
	end
	local isFormatSound = format("%.15g", 0.00012) == "0.00012" and format("%.17g", 0.1) == "0.10000000000000001"
	--- 16 or 17 digits. A value halfway between two spellings, as many a 32-bit float is, ends in 25 or 75.
	local function spellLong(value, size, digits)
		local lastPlace = 2 ^ (digits + 1)
		if size * 16777216 % 1 == 0 then
			do
				local power = 2 ^ 0
				while power <= size do
					lastPlace = lastPlace / 2
					power = power * 10
				end
			end
			do
				local power = 0.1
				while power > size do
					lastPlace = lastPlace * 2
					power = power / 10
				end
			end
			if size * lastPlace % 2 == 1 then
				local exact = format(digits == 16 and "%.17g" or "%.18g", value)
				return sub(exact, 1, -3) .. (sub(exact, -2) == "25" and "2" or "8")
			end
		end
		return format(digits == 16 and "%.16g" or "%.17g", value)
	end
	local smallIntegers = {}
	local function spellSmall(value)
		local spelling = format("%d", value)
		smallIntegers[value] = spelling
		return spelling
	end
	--- The shortest decimal that reads back as this finite number: what JavaScript prints, but "-0" for -0.
	function ____exports.spellNumber(value)
		if value % 1 == 0 and value < 2147483647 and value > -2147483647 then
			if value > 0 and value < 4096 then
				return smallIntegers[value] or spellSmall(value)
			end
			if value ~= 0 then
				return format("%d", value)
			end
			return 1 / value < 0 and "-0" or "0"
		end
		local size = value < 0 and value / -1 or value / 1
		if isFormatSound and size >= 0.0001 and size < 100000000000000 then
			if size < 10000000000 and floor(size * 10000 + 0.5) / 10000 == size then
				return format("%.14g", value)
			end
			local longer = spellLong(value, size, 16)
			if tonumber(longer) ~= value then
				return spellLong(value, size, 17)
			end
			local lastDigit = byte(longer, -1) - 48
			if lastDigit ~= 1 and lastDigit ~= 9 then
				return longer
			end
			local short = format("%.15g", value)
			return tonumber(short) == value and short or longer
		end
		return (value < 0 and "-" or "") .. spellByDigits(size)
	end
	function ____exports.roundToDigits(value, digits)
		return ____exports.toNumber(format(
			"%." .. format("%d", digits - 1) .. "e",
			value
		))
	end
	--- The runtime's own reading, which also takes padding and hexadecimal.
	____exports.tryNumber = tonumber
	--- Every digit of a whole number.
	____exports.spellWhole = function(value) return format("%.0f", value) end
	return ____exports
end

modules["host.objects.lua"] = function()
	local entriesOf = pairs
	local ____exports = {}
	local ____table_2Elua = import("host.table.lua")
	local asList = ____table_2Elua.asList
	____exports.NATIVE_COLLECTIONS = {}
	function ____exports.isObject(value)
		return type(value) == "table" or type(value) == "userdata"
	end
	function ____exports.prototypeOf(value)
		local metatable = getmetatable(value)
		local ____temp_0
		if type(metatable) == "table" then
			____temp_0 = metatable
		else
			____temp_0 = nil
		end
		return ____temp_0
	end
	--- `P`, for a metatable that is just `{ __index = P }`.
	function ____exports.delegateOf(metatable)
		local key, value = next(metatable)
		local isAlone = key == "__index" and type(value) == "table" and (next(metatable, key)) == nil
		return isAlone and value or nil
	end
	--- Whether a class's instances are made with `{ __index = class }`, as those of Valve's `class()` are.
	function ____exports.isUsualDelegate(prototype)
		return rawget(prototype, "__class__") == prototype and rawget(prototype, "__index") == nil
	end
	--- The metatable of a class's instances: the class itself, or its `prototype` in TypeScriptToLua.
	function ____exports.prototypeOfClass(definition)
		if type(definition) ~= "table" then
			return nil
		end
		local prototype = rawget(definition, "prototype")
		local isCompiled = type(prototype) == "table" and rawget(prototype, "constructor") == definition
		local ____isCompiled_1
		if isCompiled then
			____isCompiled_1 = prototype
		else
			____isCompiled_1 = definition
		end
		return ____isCompiled_1
	end
	function ____exports.collectionKind(prototype)
		local maker = rawget(prototype, "constructor")
		local ____temp_2
		if ____exports.prototypeOfClass(maker) == prototype then
			____temp_2 = rawget(maker, "name")
		else
			____temp_2 = nil
		end
		local name = ____temp_2
		return (name == "Map" or name == "Set") and prototype.forEach ~= nil and name or nil
	end
	--- Whether an instance's fields are all there is to it.
	function ____exports.isAllFields(instance)
		return type(instance) == "table"
	end
	function ____exports.pairsOf(collection)
		local found = {}
		collection:forEach(function(____, value, key)
			found[#found + 1] = {key = key, value = value}
		end)
		return found
	end
	--- Lua walks every table by its keys.
	____exports.asOddTable = function() return nil end
	--- A plain table, where the class is not registered.
	function ____exports.newCollection(_kind, prototype)
		if prototype == nil then
			return {}
		end
		local collection = setmetatable({}, prototype)
		collection:____constructor()
		return collection
	end
	--- False for a key that Lua cannot hold.
	function ____exports.addToCollection(collection, kind, key, value)
		if key == nil or key ~= key then
			return false
		end
		if getmetatable(collection) == nil then
			local ____collection_4 = collection
			local ____key_5 = key
			local ____temp_3
			if kind == "Set" then
				____temp_3 = true
			else
				____temp_3 = value
			end
			____exports.assign(____collection_4, ____key_5, ____temp_3)
		elseif kind == "Set" then
			collection:add(key)
		else
			collection:set(key, value)
		end
		return true
	end
	--- The table with the draft's entries. `length` is given for a list that its keys do not show to be one.
	function ____exports.finishTable(draft, length)
		return length == 0 and asList(draft) or draft
	end
	--- The table with the draft's entries, which is to get keys that are tables.
	____exports.asKeyedTable = function(draft) return draft end
	local function hasMethods(prototype)
		for key, value in entriesOf(prototype) do
			if type(value) == "function" and string.sub(
				tostring(key),
				1,
				2
			) ~= "__" then
				return true
			end
		end
		local ____opt_6 = ____exports.prototypeOf(prototype)
		return (____opt_6 and ____opt_6.__index) ~= nil
	end
	--- Nothing if an instance cannot have the draft's keys, or is to get keys that are tables and cannot.
	____exports.finishInstance = function(draft, prototype, delegates)
		if delegates or ____exports.isUsualDelegate(prototype) then
			return setmetatable(draft, {__index = prototype})
		end
		if rawget(prototype, "__index") == nil and hasMethods(prototype) then
			rawset(prototype, "__index", prototype)
		end
		return setmetatable(draft, prototype)
	end
	--- Sets a key of a finished table; list items count from 1.
	____exports.assign = rawset
	return ____exports
end

modules["host.ordered.lua"] = function()
	local ____exports = {}
	--- What a map that keeps its order is to the user: here the table itself, whose order is noted beside it.
	____exports.asOrderedMap = function(____table) return ____table end
	--- The entries of the runtime's own ordered map.
	____exports.entriesOfOrderedMap = function() return nil end
	return ____exports
end

modules["host.standard.lua"] = function()
	local ____exports = {}
	--- Adds what other libraries look for on a schema. In Lua there are none.
	____exports.addStandard = function() return nil end
	return ____exports
end

modules["host.table.lua"] = function()
	local entriesOf = pairs
	local ____exports = {}
	local ____lasting_2Elua = import("host.lasting.lua")
	local lasting = ____lasting_2Elua.lasting
	function ____exports.newLookup()
		return {}
	end
	--- fengari takes some strings for one another as keys.
	local areKeysSound = ({[""] = true}).A == nil
	local KEEPS_NOTHING = {__newindex = function() return nil end}
	--- A lookup that is only there for speed, and so may forget.
	function ____exports.newCache()
		return areKeysSound and ({}) or setmetatable({}, KEEPS_NOTHING)
	end
	--- Notes about tables that do not keep those tables alive. A note must not refer to its table.
	function ____exports.newNotes()
		return setmetatable({}, {__mode = "k"})
	end
	--- JSON's null, which nil cannot stand for inside a table.
	____exports.NULL = lasting(
		"null",
		setmetatable(
			{},
			{__tostring = function() return "null" end}
		)
	)
	local EMPTY_LIST = lasting("empty list", {})
	local harmless = lasting(
		"harmless",
		____exports.newNotes()
	)
	harmless[EMPTY_LIST] = true
	--- Keeps an empty list apart from an empty table.
	function ____exports.asList(list)
		return #list == 0 and setmetatable(list, EMPTY_LIST) or list
	end
	--- Answers look-ups of absent keys.
	function ____exports.withFallback(____table, fallback)
		local metatable = {__index = function(_, key) return fallback(key) end}
		harmless[metatable] = true
		return setmetatable(____table, metatable)
	end
	--- A table or a list, as opposed to a scalar, null or an instance of a class.
	function ____exports.isPlain(value)
		if type(value) ~= "table" then
			return false
		end
		local metatable = getmetatable(value)
		return metatable == nil or harmless[metatable] ~= nil
	end
	--- The length of a table whose keys are just 1 to n; nothing for any other.
	function ____exports.listLength(____table)
		if rawget(____table, 1) == nil then
			return getmetatable(____table) == EMPTY_LIST and (next(____table)) == nil and 0 or nil
		end
		local count = 0
		local isInOrder = true
		for key in entriesOf(____table) do
			count = count + 1
			if key ~= count then
				if type(key) ~= "number" then
					return nil
				end
				isInOrder = false
			end
		end
		if not isInOrder then
			for index = 2, count do
				if rawget(____table, index) == nil then
					return nil
				end
			end
		end
		return count
	end
	____exports.sortBy = table.sort
	--- The engine keeps its own object under `__self`, where no data could.
	function ____exports.isHandle(instance)
		local kind = type(instance) == "table" and type(rawget(instance, "__self")) or "nil"
		return kind == "userdata" or kind == "thread"
	end
	--- Names a value for a message: "a function".
	function ____exports.describeValue(value)
		if value == ____exports.NULL then
			return "null"
		end
		if value == nil then
			return "nil"
		end
		if type(value) ~= "table" then
			return type(value) == "userdata" and "userdata" or "a " .. type(value)
		end
		if ____exports.isPlain(value) then
			return "a table"
		end
		return ____exports.isHandle(value) and "an entity handle" or "a table with a metatable"
	end
	--- Lets an object's functions be called with a dot or a colon.
	function ____exports.withMethods(object)
		for name, member in entriesOf(object) do
			if type(member) == "function" then
				local call = member
				object[name] = function(first, ...)
					local ____temp_0
					if first == object then
						____temp_0 = call(...)
					else
						____temp_0 = call(first, ...)
					end
					return ____temp_0
				end
			end
		end
		return object
	end
	--- Has `tostring` call the object's `toString`, which is also what TypeScriptToLua makes of that call.
	function ____exports.printable(object)
		local ____print = object.toString
		return setmetatable(
			object,
			{__tostring = function() return ____print() end}
		)
	end
	return ____exports
end

modules["host.text.lua"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local ____exports = {}
	____exports.FIRST = 1
	--- Past the end, the result equals no code and must not be compared by size.
	____exports.codeAt = string.byte
	--- From `first` to `last`, both included.
	____exports.slice = string.sub
	____exports.find = string.find
	____exports.lowerAscii = string.lower
	____exports.upperAscii = string.upper
	____exports["repeat"] = string.rep
	--- The same text, which does not keep alive a larger one that it was cut from.
	____exports.detached = function(text) return text end
	local ____string_0 = string
	local char = ____string_0.char
	local gsub = ____string_0.gsub
	local ____math_1 = math
	local floor = ____math_1.floor
	local min = ____math_1.min
	function ____exports.byteLength(text)
		return #text
	end
	--- The most UTF-8 bytes that one position of a text stands for.
	____exports.BYTES_PER_UNIT = 1
	function ____exports.codePointAt(text, at)
		local lead = ____exports.codeAt(text, at)
		if lead < 128 then
			return lead
		end
		local stray = 56320 + lead
		if lead < 194 or lead > 244 then
			return stray
		end
		local more = 1
		local point = lead - 192
		if lead >= 240 then
			more = 3
			point = lead - 240
		elseif lead >= 224 then
			more = 2
			point = lead - 224
		end
		if at + more > #text then
			return stray
		end
		for offset = 1, more do
			local code = ____exports.codeAt(text, at + offset)
			if code < 128 or code > 191 then
				return stray
			end
			point = point * 64 + code - 128
		end
		local overlong = more == 2 and point < 2048 or more == 3 and point < 65536
		return (overlong or point > 1114111 or point >= 55296 and point <= 57343) and stray or point
	end
	--- How many positions a code point takes.
	function ____exports.widthOf(point)
		if point < 128 or point >= 56448 and point <= 56575 then
			return 1
		end
		if point < 2048 then
			return 2
		end
		return point < 65536 and 3 or 4
	end
	function ____exports.fromCodePoint(point)
		local width = ____exports.widthOf(point)
		if width == 1 then
			return char(point % 256)
		end
		local last = 128 + point % 64
		if width == 2 then
			return char(
				192 + floor(point / 64),
				last
			)
		end
		local middle = 128 + floor(point / 64) % 64
		if width == 3 then
			return char(
				224 + floor(point / 4096),
				middle,
				last
			)
		end
		return char(
			240 + floor(point / 262144),
			128 + floor(point / 4096) % 64,
			middle,
			last
		)
	end
	--- No range starts or ends in `]`, `%`, `^` or `-`, which a pattern would have to escape.
	local function spellMembers(members)
		if type(members) == "string" then
			return (gsub(members, "%p", "%%%0"))
		end
		return members[1] == 0 and "%z" .. char(1, 45, members[2]) or char(members[1], 45, members[2])
	end
	function ____exports.charSet(...)
		local members = {...}
		return "[" .. table.concat(
			__TS__ArrayMap(
				members,
				function(____, each) return spellMembers(each) end
			),
			""
		) .. "]"
	end
	--- Of a set that `charSet` made.
	function ____exports.allBut(set)
		return "[^" .. ____exports.slice(set, 2, -1)
	end
	____exports.findAny = string.find
	--- Makes a test of whether a text is all of the set. Lua tries the members in order, so put the commonest first.
	function ____exports.madeOf(set)
		local whole = "^" .. set .. "*$"
		return function(text) return ____exports.findAny(text, whole, 1) ~= nil end
	end
	--- In one match; `findAny` starts anew at each byte.
	____exports.freeOf = function(set) return ____exports.madeOf(____exports.allBut(set)) end
	--- Replaces each member of a set of ASCII characters.
	function ____exports.replaceAny(text, set, replace)
		local replaced = gsub(text, set, replace)
		return replaced
	end
	local function precedesByBytes(a, b)
		for at = 1, min(#a, #b) do
			local difference = ____exports.codeAt(a, at) - ____exports.codeAt(b, at)
			if difference ~= 0 then
				return difference < 0
			end
		end
		return #a < #b
	end
	local isLessByBytes = char(10) < char(32) and char(66) < char(97)
	--- Code point order.
	____exports.precedes = isLessByBytes and (function(a, b) return a < b end) or precedesByBytes
	function ____exports.sortTexts(texts)
		if isLessByBytes then
			table.sort(texts)
		else
			table.sort(texts, precedesByBytes)
		end
	end
	function ____exports.joinFirst(parts, count)
		return table.concat(parts, "", 1, count)
	end
	return ____exports
end

modules["jevko.data"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArraySlice = ____lualib.__TS__ArraySlice
	local __TS__TypeOf = ____lualib.__TS__TypeOf
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
	local ____exports = {}
	local ____error = import("host.error.lua")
	local newFailure = ____error.newFailure
	local ____ordered = import("host.ordered.lua")
	local asOrderedMap = ____ordered.asOrderedMap
	local entriesOfOrderedMap = ____ordered.entriesOfOrderedMap
	local ____table = import("host.table.lua")
	local NULL = ____table.NULL
	local getKey = ____table.getKey
	local isPlain = ____table.isPlain
	local listLength = ____table.listLength
	local setKey = ____table.setKey
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local slice = ____text.slice
	local ____chars = import("text.chars")
	local isBlank = ____chars.isBlank
	local isLineBreak = ____chars.isLineBreak
	local ____limits = import("host.limits")
	local MAX_DEPTH = ____limits.MAX_DEPTH
	local ____order = import("text.order")
	local orderedKeys = ____order.orderedKeys
	local readOrder = ____order.readOrder
	local ____path = import("text.path")
	local spellPath = ____path.spellPath
	local ____schema = import("text.schema")
	local applySchema = ____schema.applySchema
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local skipBackWhile = ____strings.skipBackWhile
	local skipWhile = ____strings.skipWhile
	local ____writer = import("text.writer")
	local enter = ____writer.enter
	local grow = ____writer.grow
	local newWriter = ____writer.newWriter
	local ____tree = import("jevko.tree")
	local enterTree = ____tree.enterTree
	local jevkoFailure = ____tree.jevkoFailure
	local prefixOf = ____tree.prefixOf
	local ____write = import("jevko.write")
	local escapeText = ____write.escapeText
	local writeJevko = ____write.writeJevko
	local function isSpace(code)
		return isBlank(code) or isLineBreak(code)
	end
	local function trim(text)
		return slice(
			text,
			skipWhile(text, FIRST, isSpace),
			skipBackWhile(
				text,
				endOf(text),
				isSpace
			) - 1
		)
	end
	--- A tree has one spelling, so a place in it can be found by writing what comes before.
	local function placeIn(root, indexes, delimiters)
		local at = FIRST
		local tree = root
		do
			local depth = 0
			while depth < #indexes do
				local index = indexes[depth + 1] - 1
				at = at + #writeJevko(
					{
						subjevkos = __TS__ArraySlice(tree.subjevkos, 0, index),
						suffix = ""
					},
					delimiters,
					false
				)
				if depth + 1 < #indexes then
					at = at + (#escapeText(tree.subjevkos[index + 1].prefix, delimiters) + #delimiters.opener)
					tree = tree.subjevkos[index + 1].jevko
				end
				depth = depth + 1
			end
		end
		return at
	end
	function ____exports.fromTree(root, dialect, file)
		local ____dialect_0 = dialect
		local delimiters = ____dialect_0.delimiters
		local isEasy = ____dialect_0.isEasy
		local trail = newWriter()
		local function tidy(text)
			return isEasy and trim(text) or text
		end
		local function refuse(depth, code, what)
			local text = writeJevko(root, delimiters, false)
			local at = placeIn(
				root,
				__TS__ArraySlice(trail.keys, 0, depth + 1),
				delimiters
			)
			return jevkoFailure(
				{text = text, file = file},
				isEasy and skipWhile(text, at, isSpace) or at,
				code,
				function(place) return what .. " (at " .. place .. ")" end
			)
		end
		local convert
		convert = function(tree, depth)
			enterTree(trail, tree, depth)
			local count = #tree.subjevkos
			if count == 0 then
				return tree.suffix
			end
			trail.keys[depth + 1] = count + 1
			if tidy(tree.suffix) ~= "" then
				error(
					refuse(depth, "stray-text", dialect.textAfterChildren),
					0
				)
			end
			local isList = tidy(prefixOf(trail, tree, 0, depth)) == ""
			local list = {}
			local ____table = {}
			local keys = {}
			do
				local index = 0
				while index < count do
					local key = tidy(prefixOf(trail, tree, index, depth))
					if isList and key ~= "" then
						error(
							refuse(depth, "stray-text", dialect.prefixInList),
							0
						)
					end
					if not isList and key == "" then
						error(
							refuse(depth, "empty-key", dialect.emptyPrefix),
							0
						)
					end
					if ____table[key] ~= nil then
						error(
							refuse(
								depth,
								"duplicate-key",
								dialect.duplicateKey(key)
							),
							0
						)
					end
					local value = convert(tree.subjevkos[index + 1].jevko, depth + 1)
					if isList then
						list[index + 1] = value
					else
						____table[key] = value
						keys[index + 1] = key
					end
					index = index + 1
				end
			end
			if isList then
				return list
			end
			readOrder[____table] = keys
			return isEasy and ____table or asOrderedMap(____table, keys)
		end
		return convert(root, 0)
	end
	function ____exports.toTree(data, isEasy)
		local trail = newWriter()
		local function refuse(depth, code, what)
			local path = spellPath(__TS__ArraySlice(trail.keys, 0, depth))
			return newFailure({code = code, path = path, message = path == "" and what or what .. " (at " .. path .. ")"})
		end
		local function entriesOf(value, depth)
			local entries = entriesOfOrderedMap(value)
			if entries ~= nil then
				return entries
			end
			if not isPlain(value) then
				local ____type = __TS__TypeOf(value)
				if value == NULL then
					____type = "null"
				elseif value == nil then
					____type = "nil"
				elseif type(value) == "table" then
					____type = "an instance"
				end
				error(
					refuse(depth, "unsupported-value", "Value must be of type table or string, got " .. ____type .. "!"),
					0
				)
			end
			local keys = orderedKeys(value)
			if keys == nil then
				error(
					refuse(depth, "unsupported-key", "Nonstring key type!"),
					0
				)
			end
			return __TS__ArrayMap(
				keys,
				function(____, key) return {key, value[key]} end
			)
		end
		local convert
		convert = function(value, depth)
			grow(
				trail,
				type(value) == "string" and #value + 2 or 2
			)
			if type(value) == "string" then
				return {subjevkos = {}, suffix = value}
			end
			local subjevkos = {}
			local ____isPlain_result_1
			if isPlain(value) then
				____isPlain_result_1 = listLength(value)
			else
				____isPlain_result_1 = nil
			end
			local length = ____isPlain_result_1
			local entries = length == nil and entriesOf(value, depth) or ({})
			enter(trail, value, depth, MAX_DEPTH)
			do
				local index = 0
				while index < (length or 0) do
					trail.keys[depth + 1] = index + 1
					subjevkos[index + 1] = {
						prefix = "",
						jevko = convert(value[index + 1], depth + 1)
					}
					index = index + 1
				end
			end
			for ____, ____value in ipairs(entries) do
				local key = ____value[1]
				local item = ____value[2]
				if type(key) ~= "string" then
					error(
						refuse(depth, "unsupported-key", "Nonstring key type!"),
						0
					)
				end
				if key == "" then
					error(
						refuse(depth, "empty-key", "Empty key in table!"),
						0
					)
				end
				if isEasy and trim(key) ~= key then
					error(
						refuse(depth, "unsupported-key", "Leading or trailing space in key: |" .. key .. "|"),
						0
					)
				end
				trail.keys[depth + 1] = key
				local child = convert(item, depth + 1)
				subjevkos[#subjevkos + 1] = {prefix = key, jevko = child}
			end
			if #subjevkos == 0 then
				error(
					refuse(depth, "unsupported-value", "Empty table!"),
					0
				)
			end
			return {subjevkos = subjevkos, suffix = ""}
		end
		return convert(data, 0)
	end
	--- The tree's data, through the schema if there is one.
	function ____exports.dataOf(root, dialect, options)
		local ____dialect_2 = dialect
		local delimiters = ____dialect_2.delimiters
		local isEasy = ____dialect_2.isEasy
		local file = options and options.file or "<text>"
		local data = ____exports.fromTree(root, dialect, file)
		if (options and options.schema) == nil then
			return data
		end
		local function find(steps, isKey)
			local indexes = {}
			local tree = root
			for ____, step in ipairs(steps) do
				local index = type(step) == "number" and step - 1 or __TS__ArrayFindIndex(
					tree.subjevkos,
					function(____, ____bindingPattern0)
						local prefix
						prefix = ____bindingPattern0.prefix
						return (isEasy and trim(prefix) or prefix) == step
					end
				)
				if tree.subjevkos[index + 1] == nil then
					break
				end
				indexes[#indexes + 1] = index + 1
				tree = tree.subjevkos[index + 1].jevko
			end
			if not isKey then
				indexes[#indexes + 1] = 1
			end
			local text = writeJevko(root, delimiters, false)
			return {
				source = {text = text, file = file},
				at = skipWhile(
					text,
					placeIn(root, indexes, delimiters),
					isSpace
				)
			}
		end
		return applySchema(options.schema, data, {mode = "jevko", find = find})
	end
	return ____exports
end

modules["jevko.easy"] = function()
	local ____exports = {}
	local ____data = import("jevko.data")
	local dataOf = ____data.dataOf
	local fromTree = ____data.fromTree
	local toTree = ____data.toTree
	local ____index = import("jevko.index")
	local readTree = ____index.from_string
	local ____tree = import("jevko.tree")
	local BRACKETS = ____tree.BRACKETS
	local ____write = import("jevko.write")
	local writeJevko = ____write.writeJevko
	local EASY = {
		delimiters = BRACKETS,
		isEasy = true,
		textAfterChildren = "Nonempty suffix!",
		prefixInList = "Nonempty prefix (jevko->array)!",
		emptyPrefix = "Empty key!",
		duplicateKey = function(key) return "Duplicate key " .. key .. "!" end
	}
	function ____exports.from_jevko(tree)
		return fromTree(tree, EASY, "<text>")
	end
	function ____exports.to_jevko(value)
		return toTree(value, true)
	end
	function ____exports.from_string(text, options)
		return dataOf(
			readTree(text, {file = options and options.file, encoding = options and options.encoding}),
			EASY,
			options
		)
	end
	function ____exports.to_string(value)
		return writeJevko(
			____exports.to_jevko(value),
			BRACKETS,
			false
		)
	end
	--- `key [value]`, one a line, indented by two spaces.
	function ____exports.to_pretty_string(value)
		return writeJevko(
			____exports.to_jevko(value),
			BRACKETS,
			true
		)
	end
	____exports.fromJevko = ____exports.from_jevko
	____exports.fromString = ____exports.from_string
	____exports.toJevko = ____exports.to_jevko
	____exports.toPrettyString = ____exports.to_pretty_string
	____exports.toString = ____exports.to_string
	return ____exports
end

modules["jevko.index"] = function()
	local ____exports = {}
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____source = import("text.source")
	local readSource = ____source.readSource
	local ____read = import("jevko.read")
	local JEVKO_WORDING = ____read.JEVKO_WORDING
	local readJevko = ____read.readJevko
	local ____tree = import("jevko.tree")
	local BRACKETS = ____tree.BRACKETS
	local delimitersOf = ____tree.delimitersOf
	local ____write = import("jevko.write")
	local escapeText = ____write.escapeText
	local writeJevko = ____write.writeJevko
	do
		local ____packed = import("jevko.packed")
		____exports.pack = ____packed.pack
		____exports.unpack = ____packed.unpack
	end
	function ____exports.from_string(text, options)
		return readJevko(
			readSource(text, options, true),
			delimitersOf(options, BRACKETS),
			JEVKO_WORDING
		)
	end
	function ____exports.to_string(tree, options)
		return writeJevko(
			tree,
			delimitersOf(options, BRACKETS),
			false
		)
	end
	--- Puts the escaper before each of the three special characters.
	function ____exports.escape(text, options)
		if type(text) ~= "string" then
			error(
				failure("bad-argument", "Only a string can be escaped!"),
				0
			)
		end
		return escapeText(
			text,
			delimitersOf(options, BRACKETS)
		)
	end
	____exports.decode = ____exports.from_string
	____exports.fromString = ____exports.from_string
	____exports.encode = ____exports.to_string
	____exports.toString = ____exports.to_string
	return ____exports
end

modules["jevko.packed"] = function()
	local ____exports = {}
	local ____text = import("host.text.lua")
	local BYTES_PER_UNIT = ____text.BYTES_PER_UNIT
	local FIRST = ____text.FIRST
	local byteLength = ____text.byteLength
	local codeAt = ____text.codeAt
	local codePointAt = ____text.codePointAt
	local slice = ____text.slice
	local widthOf = ____text.widthOf
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____limits = import("host.limits")
	local MAX_DEPTH = ____limits.MAX_DEPTH
	local ____numbers = import("text.numbers")
	local digitValue = ____numbers.digitValue
	local spellInBase = ____numbers.spellInBase
	local ____source = import("text.source")
	local readSource = ____source.readSource
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local ____writer = import("text.writer")
	local finish = ____writer.finish
	local newWriter = ____writer.newWriter
	local put = ____writer.put
	local ____tree = import("jevko.tree")
	local enterTree = ____tree.enterTree
	local jevkoFailure = ____tree.jevkoFailure
	local prefixOf = ____tree.prefixOf
	local tooDeep = ____tree.tooDeep
	local function baseOf(form)
		if form ~= 1 and form ~= 2 and form ~= 3 and form ~= 4 then
			error(
				failure("bad-argument", "The form must be 1, 2, 3 or 4!"),
				0
			)
		end
		return form == 4 and 36 or 10
	end
	function ____exports.pack(root, form)
		local base = baseOf(form)
		local writer = newWriter()
		local function putText(text, mark)
			put(
				writer,
				spellInBase(
					byteLength(text),
					base,
					form < 3 and 1 or 0
				) .. (form < 3 and ":" or mark)
			)
			put(writer, text)
		end
		local write
		write = function(tree, depth)
			enterTree(writer, tree, depth)
			if form == 1 then
				put(
					writer,
					tostring(#tree.subjevkos) .. ":"
				)
			end
			do
				local index = 0
				while index < #tree.subjevkos do
					putText(
						prefixOf(writer, tree, index, depth),
						"["
					)
					if form == 2 then
						put(writer, "[")
					end
					write(tree.subjevkos[index + 1].jevko, depth + 1)
					if form == 2 then
						put(writer, "]")
					end
					index = index + 1
				end
			end
			putText(tree.suffix, "]")
		end
		write(root, 0)
		return finish(writer)
	end
	--- The position `count` bytes on; nothing if that is past the end or inside a character.
	local function afterBytes(text, from, count)
		if BYTES_PER_UNIT == 1 then
			return from + count <= endOf(text) and from + count or nil
		end
		local at = from
		local left = count
		while left > 0 and at < endOf(text) do
			local point = codePointAt(text, at)
			local isByte = point < 128 or point >= 56448 and point <= 56575
			if isByte then
				left = left - 1
			elseif point < 2048 then
				left = left - 2
			else
				left = left - (point < 65536 and 3 or 4)
			end
			at = at + widthOf(point)
		end
		return left == 0 and at or nil
	end
	local function unpackTree(input, form, options)
		local base = baseOf(form)
		local source = readSource(input, options, true)
		local text = source.text
		local ____end = endOf(text)
		local at = FIRST
		local function refuse(where, code, what)
			return jevkoFailure(
				source,
				where,
				code,
				function(place) return what .. " at " .. place .. "!" end
			)
		end
		local function accept(code)
			local isThere = codeAt(text, at) == code
			if isThere then
				at = at + 1
			end
			return isThere
		end
		local function readLength()
			local start = at
			local length = 0
			while at < ____end and digitValue(codeAt(text, at)) < base do
				if length > #text * BYTES_PER_UNIT / base then
					error(
						refuse(start, "bad-length", "Length longer than the text"),
						0
					)
				end
				length = length * base + digitValue(codeAt(text, at))
				at = at + 1
			end
			if form < 3 and (at == start or not accept(58)) then
				error(
					refuse(at, "syntax", "Expected a length and a colon"),
					0
				)
			end
			return length
		end
		local function readText(length, start)
			local from = at
			local next = afterBytes(text, from, length)
			if next == nil then
				error(
					refuse(start, "bad-length", "Length does not fit the text"),
					0
				)
			end
			at = next
			return slice(text, from, next - 1)
		end
		local readTree
		readTree = function(depth)
			if depth > MAX_DEPTH then
				error(
					tooDeep(source, at),
					0
				)
			end
			local tree = {subjevkos = {}, suffix = ""}
			local count = form == 1 and readLength() or 0
			do
				while true do
					local start = at
					local length = readLength()
					local ____temp_0
					if form == 1 then
						____temp_0 = #tree.subjevkos < count
					else
						____temp_0 = form > 2 and accept(91)
					end
					local isPrefix = ____temp_0
					if form > 2 and not isPrefix and not accept(93) then
						error(
							refuse(at, "syntax", "Expected [ or ]"),
							0
						)
					end
					local content = readText(length, start)
					if form == 2 then
						isPrefix = accept(91)
					end
					if not isPrefix then
						tree.suffix = content
						return tree
					end
					local child = readTree(depth + 1)
					local ____tree_subjevkos_1 = tree.subjevkos
					____tree_subjevkos_1[#____tree_subjevkos_1 + 1] = {prefix = content, jevko = child}
					if form == 2 and not accept(93) then
						error(
							refuse(at, "syntax", "Expected ]"),
							0
						)
					end
				end
			end
		end
		local root = readTree(0)
		if at < ____end then
			error(
				refuse(at, "syntax", "Unexpected text after the end"),
				0
			)
		end
		return root
	end
	____exports.unpack = unpackTree
	return ____exports
end

modules["jevko.query"] = function()
	local ____exports = {}
	local ____source = import("text.source")
	local readSource = ____source.readSource
	local ____url = import("text.url")
	local percentDecode = ____url.percentDecode
	local percentEncode = ____url.percentEncode
	local ____data = import("jevko.data")
	local dataOf = ____data.dataOf
	local fromTree = ____data.fromTree
	local toTree = ____data.toTree
	local ____read = import("jevko.read")
	local readJevko = ____read.readJevko
	local ____tree = import("jevko.tree")
	local delimitersOf = ____tree.delimitersOf
	local ____write = import("jevko.write")
	local writeJevko = ____write.writeJevko
	local PARENTHESES = {opener = "(", closer = ")", escaper = "~"}
	local WORDING = {
		badDigraph = function(_, place) return "Invalid escape at " .. place .. "!" end,
		strayCloser = function(_, place) return "Unexpected close at " .. place .. "!" end,
		endsInEscaper = function(_, place) return "Unexpected end at " .. place .. "!" end,
		leftOpen = function(_count, _closer, place) return "Unexpected end at " .. place .. "!" end
	}
	local function chosen(options)
		return delimitersOf({opener = options and options.open, closer = options and options.close, escaper = options and options.escape}, PARENTHESES)
	end
	local function dialectOf(options)
		return {
			delimiters = chosen(options),
			isEasy = false,
			textAfterChildren = "suffix nonempty",
			prefixInList = "prefix nonempty",
			emptyPrefix = "prefix empty",
			duplicateKey = function(key) return "duplicate key " .. key end
		}
	end
	function ____exports.parseJevko(text, options)
		return readJevko(
			readSource(text, options, true),
			chosen(options),
			WORDING
		)
	end
	--- A string, a list, or a map: a Map in Node, a table that remembers its order in Lua.
	function ____exports.jevkoToJs(tree)
		return fromTree(
			tree,
			dialectOf(nil),
			"<text>"
		)
	end
	function ____exports.parse(text, options)
		return dataOf(
			____exports.parseJevko(text, options),
			dialectOf(options),
			options
		)
	end
	function ____exports.stringify(value, options)
		return writeJevko(
			toTree(value, false),
			chosen(options),
			false
		)
	end
	--- `stringify`, percent-encoded: ready to stand after `?` or `name=` in a URL.
	function ____exports.toQuery(value)
		return percentEncode(____exports.stringify(value))
	end
	--- `parse`, for text that is still percent-encoded.
	function ____exports.fromQuery(query, options)
		return ____exports.parse(
			percentDecode(readSource(query, nil)),
			options
		)
	end
	____exports.jsToJevko = ____exports.stringify
	return ____exports
end

modules["jevko.read"] = function()
	local ____exports = {}
	local ____text = import("host.text.lua")
	local find = ____text.find
	local slice = ____text.slice
	local FIRST = ____text.FIRST
	local ____limits = import("host.limits")
	local MAX_DEPTH = ____limits.MAX_DEPTH
	local ____strings = import("text.strings")
	local characterAt = ____strings.characterAt
	local endOf = ____strings.endOf
	local ____tree = import("jevko.tree")
	local jevkoFailure = ____tree.jevkoFailure
	local tooDeep = ____tree.tooDeep
	____exports.JEVKO_WORDING = {
		badDigraph = function(digraph, place) return "Invalid digraph (" .. digraph .. ") at " .. place .. "!" end,
		strayCloser = function(closer, place) return "Unexpected closer (" .. closer .. ") at " .. place .. "!" end,
		endsInEscaper = function(escaper) return "Unexpected end after escaper (" .. escaper .. ")!" end,
		leftOpen = function(count, closer) return "Unexpected end: missing " .. tostring(count) .. " closer(s) (" .. closer .. ")!" end
	}
	local function badEscape(source, at, escaper, wording)
		if at == endOf(source.text) then
			return jevkoFailure(
				source,
				at,
				"bad-escape",
				function(place) return wording.endsInEscaper(escaper, place) end
			)
		end
		return jevkoFailure(
			source,
			at,
			"bad-escape",
			function(place) return wording.badDigraph(
				escaper .. characterAt(source.text, at),
				place
			) end
		)
	end
	local function strayCloser(source, at, closer, wording)
		return jevkoFailure(
			source,
			at,
			"unexpected-brace",
			function(place) return wording.strayCloser(closer, place) end
		)
	end
	local function leftOpen(source, count, closer, wording)
		return jevkoFailure(
			source,
			endOf(source.text),
			"missing-brace",
			function(place) return wording.leftOpen(count, closer, place) end
		)
	end
	function ____exports.readJevko(source, ____bindingPattern0, wording)
		local escaper
		local closer
		local opener
		opener = ____bindingPattern0.opener
		closer = ____bindingPattern0.closer
		escaper = ____bindingPattern0.escaper
		local text = source.text
		local ____end = endOf(text)
		local parents = {}
		local tree = {subjevkos = {}, suffix = ""}
		local depth = 0
		local pieces
		local from = FIRST
		local nextOpener = find(text, opener, from, true) or ____end
		local nextCloser = find(text, closer, from, true) or ____end
		local nextEscaper = find(text, escaper, from, true) or ____end
		do
			while true do
				local at = nextOpener < nextCloser and nextOpener or nextCloser
				if nextEscaper < at then
					pieces = pieces or ({})
					pieces[#pieces + 1] = slice(text, from, nextEscaper - 1)
					from = nextEscaper + #escaper
					nextEscaper = find(text, escaper, from, true) or ____end
					if from == ____end then
						error(
							badEscape(source, from, escaper, wording),
							0
						)
					elseif from == nextOpener then
						nextOpener = find(text, opener, from + #opener, true) or ____end
					elseif from == nextCloser then
						nextCloser = find(text, closer, from + #closer, true) or ____end
					elseif from == nextEscaper then
						nextEscaper = find(text, escaper, from + #escaper, true) or ____end
					else
						error(
							badEscape(source, from, escaper, wording),
							0
						)
					end
				else
					local content = slice(text, from, at - 1)
					if pieces ~= nil then
						content = table.concat(pieces, "") .. content
						pieces = nil
					end
					if at == ____end then
						if depth > 0 then
							error(
								leftOpen(source, depth, closer, wording),
								0
							)
						end
						tree.suffix = content
						return tree
					end
					if at == nextOpener then
						if depth >= MAX_DEPTH then
							error(
								tooDeep(source, at),
								0
							)
						end
						local child = {subjevkos = {}, suffix = ""}
						local ____tree_subjevkos_0 = tree.subjevkos
						____tree_subjevkos_0[#____tree_subjevkos_0 + 1] = {prefix = content, jevko = child}
						parents[depth + 1] = tree
						depth = depth + 1
						tree = child
						from = at + #opener
						nextOpener = find(text, opener, from, true) or ____end
					else
						if depth == 0 then
							error(
								strayCloser(source, at, closer, wording),
								0
							)
						end
						tree.suffix = content
						depth = depth - 1
						tree = parents[depth + 1]
						from = at + #closer
						nextCloser = find(text, closer, from, true) or ____end
					end
				end
			end
		end
	end
	return ____exports
end

modules["jevko.tree"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayIsArray = ____lualib.__TS__ArrayIsArray
	local ____exports = {}
	local ____error = import("host.error.lua")
	local newFailure = ____error.newFailure
	local ____table = import("host.table.lua")
	local describeValue = ____table.describeValue
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codePointAt = ____text.codePointAt
	local widthOf = ____text.widthOf
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____limits = import("host.limits")
	local MAX_DEPTH = ____limits.MAX_DEPTH
	local ____position = import("text.position")
	local locator = ____position.locator
	local ____writer = import("text.writer")
	local enter = ____writer.enter
	local refusal = ____writer.refusal
	____exports.BRACKETS = {opener = "[", closer = "]", escaper = "`"}
	function ____exports.delimitersOf(chosen, usual)
		local opener = chosen and chosen.opener or usual.opener
		local closer = chosen and chosen.closer or usual.closer
		local escaper = chosen and chosen.escaper or usual.escaper
		local function isCharacter(text)
			return type(text) == "string" and text ~= "" and widthOf(codePointAt(text, FIRST)) == #text
		end
		local differ = opener ~= closer and opener ~= escaper and closer ~= escaper
		if differ and isCharacter(opener) and isCharacter(closer) and isCharacter(escaper) then
			return {opener = opener, closer = closer, escaper = escaper}
		end
		error(
			failure("bad-argument", "The opener, closer and escaper must be three different characters!"),
			0
		)
	end
	--- The Jevko modules word their messages as their reference libraries do; `word` gets "line:column".
	function ____exports.jevkoFailure(source, at, code, word)
		local ____locator_result_result_6 = locator(source.text)(at)
		local line = ____locator_result_result_6.line
		local column = ____locator_result_result_6.column
		return newFailure({
			code = code,
			file = source.file,
			line = line,
			column = column,
			message = word(tostring(line) .. ":" .. tostring(column))
		})
	end
	function ____exports.tooDeep(source, at)
		return ____exports.jevkoFailure(
			source,
			at,
			"too-deep",
			function(place) return "Nesting deeper than " .. tostring(MAX_DEPTH) .. " levels at " .. place .. "!" end
		)
	end
	--- Checks a user's tree one level at a time, as a writer descends.
	function ____exports.enterTree(writer, tree, depth)
		local isTree = type(tree) == "table" and type(tree and tree.suffix) == "string" and __TS__ArrayIsArray(tree.subjevkos)
		if not isTree then
			error(
				refusal(
					writer,
					depth,
					"unsupported-value",
					"Expected subjevkos and a suffix, got " .. describeValue(tree) .. "!"
				),
				0
			)
		end
		enter(writer, tree, depth, MAX_DEPTH + 1)
	end
	function ____exports.prefixOf(writer, tree, index, depth)
		local child = tree.subjevkos[index + 1]
		writer.keys[depth + 1] = index + 1
		if type(child) == "table" and type(child and child.prefix) == "string" then
			return child.prefix
		end
		error(
			refusal(writer, depth + 1, "unsupported-value", "Expected a prefix and a jevko!"),
			0
		)
	end
	return ____exports
end

modules["jevko.write"] = function()
	local ____exports = {}
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local find = ____text.find
	local ____repeat = ____text["repeat"]
	local ____source = import("text.source")
	local guardStart = ____source.guardStart
	local ____strings = import("text.strings")
	local split = ____strings.split
	local ____writer = import("text.writer")
	local finish = ____writer.finish
	local newWriter = ____writer.newWriter
	local put = ____writer.put
	local ____tree = import("jevko.tree")
	local enterTree = ____tree.enterTree
	local prefixOf = ____tree.prefixOf
	function ____exports.escapeText(text, ____bindingPattern0)
		local escaper
		local closer
		local opener
		opener = ____bindingPattern0.opener
		closer = ____bindingPattern0.closer
		escaper = ____bindingPattern0.escaper
		local escaped = text
		if find(text, escaper, FIRST, true) ~= nil then
			escaped = table.concat(
				split(escaped, escaper),
				escaper .. escaper or ","
			)
		end
		if find(text, opener, FIRST, true) ~= nil then
			escaped = table.concat(
				split(escaped, opener),
				escaper .. opener or ","
			)
		end
		if find(text, closer, FIRST, true) ~= nil then
			escaped = table.concat(
				split(escaped, closer),
				escaper .. closer or ","
			)
		end
		return escaped
	end
	--- With `isPretty`, each child stands on an indented line of its own, which only Easy Jevko reads as the same.
	function ____exports.writeJevko(root, delimiters, isPretty)
		local writer = newWriter()
		local ____delimiters_0 = delimiters
		local opener = ____delimiters_0.opener
		local closer = ____delimiters_0.closer
		local write
		write = function(tree, depth)
			enterTree(writer, tree, depth)
			local count = #tree.subjevkos
			local isNested = isPretty and depth > 0 and count > 0
			if isNested then
				put(writer, "\n")
			end
			do
				local index = 0
				while index < count do
					local prefix = ____exports.escapeText(
						prefixOf(writer, tree, index, depth),
						delimiters
					)
					put(
						writer,
						isPretty and ____repeat("  ", depth) .. (prefix == "" and "" or prefix .. " ") or prefix
					)
					put(writer, opener)
					write(tree.subjevkos[index + 1].jevko, depth + 1)
					put(writer, isPretty and closer .. "\n" or closer)
					index = index + 1
				end
			end
			if isNested then
				put(
					writer,
					____repeat("  ", depth - 1)
				)
			end
			put(
				writer,
				____exports.escapeText(tree.suffix, delimiters)
			)
		end
		write(root, 0)
		return guardStart(finish(writer))
	end
	return ____exports
end

modules["json.index"] = function()
	local ____exports = {}
	local ____table = import("host.table.lua")
	local NULL = ____table.NULL
	local asList = ____table.asList
	do
		local ____parse = import("json.parse")
		____exports.parse = ____parse.parse
	end
	do
		local ____stringify = import("json.stringify")
		____exports.stringify = ____stringify.stringify
	end
	--- JSON's null as a value that a Lua table can hold. In Node it is `null`.
	local nullValue = NULL
	____exports.null = nullValue
	--- An empty list, which Lua would otherwise write as `{}`.
	function ____exports.array()
		return asList({})
	end
	return ____exports
end

modules["json.locate"] = function()
	local ____exports = {}
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local charSet = ____text.charSet
	local codeAt = ____text.codeAt
	local findAny = ____text.findAny
	local slice = ____text.slice
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local skipWhile = ____strings.skipWhile
	local STRING_STOP = charSet("\"\\")
	local STRUCTURE = charSet("\"{}[],")
	local function skipSpace(text, at)
		return skipWhile(
			text,
			at,
			function(code) return code <= 32 end
		)
	end
	local function afterString(text, quote)
		local at = findAny(text, STRING_STOP, quote + 1)
		while codeAt(text, at) == 92 do
			at = findAny(text, STRING_STOP, at + 2)
		end
		return at + 1
	end
	--- The comma or the bracket after the entry that `from` is in.
	local function entryEnd(text, from)
		local depth = 0
		do
			local at = findAny(text, STRUCTURE, from)
			while at ~= nil do
				local code = codeAt(text, at)
				if code == 123 or code == 91 then
					depth = depth + 1
				elseif code ~= 34 and depth == 0 then
					return at
				elseif code == 125 or code == 93 then
					depth = depth - 1
				end
				at = findAny(
					text,
					STRUCTURE,
					code == 34 and afterString(text, at) or at + 1
				)
			end
		end
		return endOf(text)
	end
	function ____exports.locate(text, steps, isKey, readKey)
		local key, value = FIRST, skipSpace(text, FIRST)
		for ____, step in ipairs(steps) do
			local isList = codeAt(text, value) == 91
			if not isList and codeAt(text, value) ~= 123 then
				break
			end
			local at = value
			do
				local index = 1
				while index == 1 or codeAt(text, at) == 44 do
					local start = skipSpace(text, at + 1)
					local keyEnd = not isList and codeAt(text, start) == 34 and afterString(text, start) or nil
					if isList and index == step then
						value = start
						key = value
					elseif keyEnd ~= nil and readKey(slice(text, start, keyEnd - 1)) == step then
						key, value = start, skipSpace(
							text,
							skipSpace(text, keyEnd) + 1
						)
					end
					at = entryEnd(text, start)
					index = index + 1
				end
			end
		end
		return isKey and key or value
	end
	return ____exports
end

modules["json.parse"] = function()
	local ____exports = {}
	local ____json = import("host.json.lua")
	local parseNatively = ____json.parseNatively
	local ____number = import("host.number.lua")
	local toNumber = ____number.toNumber
	local ____table = import("host.table.lua")
	local NULL = ____table.NULL
	local asList = ____table.asList
	local setKey = ____table.setKey
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codeAt = ____text.codeAt
	local find = ____text.find
	local fromCodePoint = ____text.fromCodePoint
	local slice = ____text.slice
	local ____chars = import("text.chars")
	local isDigit = ____chars.isDigit
	local ____limits = import("host.limits")
	local MAX_DEPTH = ____limits.MAX_DEPTH
	local ____numbers = import("text.numbers")
	local isFiniteNumber = ____numbers.isFiniteNumber
	local ____position = import("text.position")
	local failureAt = ____position.failureAt
	local tooDeepAt = ____position.tooDeepAt
	local ____schema = import("text.schema")
	local applySchema = ____schema.applySchema
	local ____locate = import("json.locate")
	local locate = ____locate.locate
	local ____source = import("text.source")
	local readSource = ____source.readSource
	local ____strings = import("text.strings")
	local characterAt = ____strings.characterAt
	local endOf = ____strings.endOf
	local hasAt = ____strings.hasAt
	local skipWhile = ____strings.skipWhile
	local ____strings = import("json.strings")
	local readString = ____strings.readString
	local EXPECTATIONS = {
		"a value",
		"a value or \"]\"",
		"a quoted key",
		"a quoted key or \"}\"",
		"\":\""
	}
	--- In place of a count of items, for an object.
	local NOT_A_LIST = -1
	local function unexpected(source, at, expected)
		local code = codeAt(source.text, at)
		local found = "the end"
		if at < endOf(source.text) then
			found = code < 32 and "a control character" or "\"" .. characterAt(source.text, at) .. "\""
		end
		return failureAt(source, at, "syntax", "expected " .. expected .. ", but found " .. found)
	end
	local function digitsEnd(source, from)
		local ____end = skipWhile(source.text, from, isDigit)
		if ____end == from then
			error(
				unexpected(source, from, "a digit"),
				0
			)
		end
		return ____end
	end
	local function numberEnd(source, start)
		local text = source.text
		local at = codeAt(text, start) == 45 and start + 1 or start
		at = codeAt(text, at) == 48 and at + 1 or digitsEnd(source, at)
		if codeAt(text, at) == 46 then
			at = digitsEnd(source, at + 1)
		end
		local mark = codeAt(text, at)
		if mark ~= 101 and mark ~= 69 then
			return at
		end
		local sign = codeAt(text, at + 1)
		return digitsEnd(source, (sign == 45 or sign == 43) and at + 2 or at + 1)
	end
	--- The first control character that is not whitespace. Each search is far quicker than a look at every character.
	local function firstControl(text)
		local first = endOf(text)
		do
			local code = 0
			while code < 32 do
				local isWhitespace = code == 9 or code == 10 or code == 13
				if not isWhitespace then
					first = math.min(
						first,
						find(
							text,
							fromCodePoint(code),
							FIRST,
							true
						) or first
					)
				end
				code = code + 1
			end
		end
		return first
	end
	local function read(source)
		local text = source.text
		local ____end = endOf(text)
		local control = firstControl(text)
		local parents = {}
		local counts = {}
		local top = {}
		local ____table = top
		local count = 0
		local depth = 0
		local key = ""
		local expect = 0
		local backslash = FIRST - 1
		local lineFeed = backslash
		local lineReturn = backslash
		local tab = backslash
		local special = backslash
		local at = FIRST
		while at < ____end do
			local code = codeAt(text, at)
			local value
			if code == 34 and expect < 4 then
				if special < at then
					if backslash < at then
						backslash = find(text, "\\", at, true) or ____end
					end
					if lineFeed < at then
						lineFeed = find(text, "\n", at, true) or ____end
					end
					if lineReturn < at then
						lineReturn = find(text, "\r", at, true) or ____end
					end
					if tab < at then
						tab = find(text, "\t", at, true) or ____end
					end
					special = math.min(
						backslash,
						lineFeed,
						lineReturn,
						tab,
						control
					)
				end
				local quote = find(text, "\"", at + 1, true) or ____end
				local content
				if quote < special then
					content = slice(text, at + 1, quote - 1)
					at = quote + 1
				else
					local escaped = readString(source, at)
					content = escaped.value
					at = escaped["end"]
				end
				if expect < 2 then
					value = content
				else
					key = content
					expect = 4
					if codeAt(text, at) == 58 then
						expect = 0
						at = at + 1
					end
				end
			elseif code == 44 and expect == 5 and depth > 0 then
				expect = count == NOT_A_LIST and 2 or 0
				at = at + 1
			elseif code <= 32 and at ~= control then
				at = at + 1
			elseif code == 125 or code == 93 then
				local mayEnd = expect == 5 or expect == 3 or expect == 1
				if not mayEnd or depth == 0 or code == 125 ~= (count == NOT_A_LIST) then
					break
				end
				if count == 0 then
					asList(____table)
				end
				depth = depth - 1
				____table = parents[depth + 1]
				count = counts[depth + 1]
				expect = 5
				at = at + 1
			elseif expect >= 2 then
				if code ~= 58 or expect ~= 4 then
					break
				end
				expect = 0
				at = at + 1
			elseif code == 123 or code == 91 then
				if depth >= MAX_DEPTH then
					error(
						tooDeepAt(source, at, MAX_DEPTH),
						0
					)
				end
				value = code == 123 and ({}) or ({})
				at = at + 1
			elseif code == 45 or code >= 48 and code <= 57 then
				local stop = numberEnd(source, at)
				value = toNumber(slice(text, at, stop - 1))
				if not isFiniteNumber(value) then
					error(
						failureAt(source, at, "bad-number", "this number is too large for a double"),
						0
					)
				end
				at = stop
			else
				local word = "null"
				if code == 116 then
					word = "true"
				elseif code == 102 then
					word = "false"
				end
				if not hasAt(text, at, word) then
					break
				end
				local ____temp_0
				if word == "null" then
					____temp_0 = NULL
				else
					____temp_0 = word == "true"
				end
				value = ____temp_0
				at = at + #word
			end
			if value ~= nil then
				if count == NOT_A_LIST then
					____table[key] = value
				else
					____table[count + 1] = value
					count = count + 1
				end
				expect = 5
				if code == 123 or code == 91 then
					parents[depth + 1] = ____table
					counts[depth + 1] = count
					depth = depth + 1
					____table = value
					count = code == 123 and NOT_A_LIST or 0
					expect = code == 123 and 3 or 1
				end
			end
		end
		if at == ____end and depth == 0 and expect == 5 then
			return top[1]
		end
		local closer = "the end"
		if depth > 0 then
			closer = count == NOT_A_LIST and "\",\" or \"}\"" or "\",\" or \"]\""
		end
		error(
			unexpected(source, at, expect == 5 and closer or EXPECTATIONS[expect + 1]),
			0
		)
	end
	--- Reads RFC 8259 JSON. In Lua, null is `json.null`.
	function ____exports.parse(text, options)
		local source = readSource(text, options)
		local native = parseNatively(source.text)
		local ____temp_1
		if native == nil then
			____temp_1 = read(source)
		else
			____temp_1 = native.value
		end
		local value = ____temp_1
		if (options and options.schema) == nil then
			return value
		end
		local function findValue(steps, isKey)
			return {
				source = source,
				at = locate(
					source.text,
					steps,
					isKey,
					function(quoted) return ____exports.parse(quoted) end
				)
			}
		end
		return applySchema(options.schema, value, {mode = "typed", find = findValue})
	end
	return ____exports
end

modules["json.stringify"] = function()
	local ____exports = {}
	local ____number = import("host.number.lua")
	local spellNumber = ____number.spellNumber
	local ____table = import("host.table.lua")
	local NULL = ____table.NULL
	local describeValue = ____table.describeValue
	local isPlain = ____table.isPlain
	local listLength = ____table.listLength
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local ____repeat = ____text["repeat"]
	local ____chars = import("text.chars")
	local isBlank = ____chars.isBlank
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____limits = import("host.limits")
	local MAX_DEPTH = ____limits.MAX_DEPTH
	local ____numbers = import("text.numbers")
	local isFiniteNumber = ____numbers.isFiniteNumber
	local isInteger = ____numbers.isInteger
	local ____shapes = import("text.shapes")
	local shapeCache = ____shapes.shapeCache
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local skipWhile = ____strings.skipWhile
	local ____writer = import("text.writer")
	local enter = ____writer.enter
	local finish = ____writer.finish
	local newWriter = ____writer.newWriter
	local put = ____writer.put
	local putThree = ____writer.putThree
	local refusal = ____writer.refusal
	local remember = ____writer.remember
	local ____strings = import("json.strings")
	local escape = ____strings.escape
	local function indentOf(indent)
		if indent == nil then
			return ""
		end
		if isInteger(indent) and indent >= 0 and indent <= 10 then
			return ____repeat(" ", indent)
		end
		if type(indent) == "string" and skipWhile(indent, FIRST, isBlank) == endOf(indent) then
			return indent
		end
		error(
			failure("bad-argument", "indent must be 0 to 10, or a string of spaces or tabs"),
			0
		)
	end
	local function fieldCache(colon)
		local function fieldOf(key)
			return type(key) == "string" and ({
				key = key,
				label = "\"" .. escape(key) .. "\"" .. colon,
				rank = nil,
				name = key
			}) or nil
		end
		return shapeCache(
			fieldOf,
			function(fields) return fields end
		)
	end
	local compactFieldsOf = fieldCache(":")
	local spacedFieldsOf = fieldCache(": ")
	--- Writes JSON with sorted keys and exact numbers.
	function ____exports.stringify(data, options)
		local writeTable
		local writer = newWriter()
		local keys = writer.keys
		local spellings = writer.spellings
		local step = indentOf(options and options.indent)
		local fieldsOf = step == "" and compactFieldsOf or spacedFieldsOf
		local inLists = {}
		local inObjects = {}
		local function punctuate(depth)
			local outer = step == "" and "" or "\n" .. ____repeat(step, depth)
			local inner = outer .. step
			inLists[depth + 1] = {first = "[" .. inner, between = "," .. inner, last = outer .. "]"}
			inObjects[depth + 1] = {first = "{" .. inner, between = "," .. inner, last = outer .. "}"}
		end
		local function write(before, label, value, depth)
			local spelling
			if type(value) == "number" and isFiniteNumber(value) then
				spelling = spellNumber(value)
			elseif isPlain(value) then
				return writeTable(before, label, value, depth)
			elseif type(value) == "string" then
				spelling = remember(
					writer,
					value,
					"\"" .. escape(value) .. "\""
				)
			elseif type(value) == "boolean" then
				spelling = remember(writer, value, value and "true" or "false")
			elseif value == NULL or value == nil and depth == 0 then
				spelling = "null"
			else
				local what = type(value) == "number" and "infinity or NaN" or describeValue(value)
				error(
					refusal(writer, depth, "unsupported-value", "JSON cannot hold " .. what),
					0
				)
			end
			putThree(writer, before, label, spelling)
		end
		writeTable = function(before, tableLabel, ____table, depth)
			enter(writer, ____table, depth, MAX_DEPTH)
			if inLists[depth + 1] == nil then
				punctuate(depth)
			end
			local length = listLength(____table)
			local ____temp_2
			if length == nil then
				____temp_2 = fieldsOf(____table)
			else
				____temp_2 = nil
			end
			local fields = ____temp_2
			local count = length or fields and #fields
			if count == nil then
				local what = "JSON has lists from 1 with no gaps, and string keys; this table is neither"
				error(
					refusal(writer, depth, "unsupported-key", what),
					0
				)
			end
			local ____temp_5 = fields == nil and inLists[depth + 1] or inObjects[depth + 1]
			local first = ____temp_5.first
			local between = ____temp_5.between
			local last = ____temp_5.last
			local separator = first
			putThree(writer, before, tableLabel, "")
			do
				local index = 0
				while index < count do
					local key = index + 1
					local label = ""
					local value
					if fields == nil then
						value = ____table[index + 1]
					else
						local field = fields[index + 1]
						key = field.key
						label = field.label
						value = ____table[key]
					end
					local spelling = spellings[value]
					if spelling ~= nil then
						putThree(writer, separator, label, spelling)
						separator = between
					elseif value ~= nil or fields == nil then
						keys[depth + 1] = key
						write(separator, label, value, depth + 1)
						separator = between
					end
					index = index + 1
				end
			end
			if separator == between then
				put(writer, last)
			else
				put(writer, fields == nil and "[]" or "{}")
			end
		end
		write("", "", data, 0)
		return finish(writer)
	end
	return ____exports
end

modules["json.strings"] = function()
	local ____exports = {}
	local ____text = import("host.text.lua")
	local charSet = ____text.charSet
	local codeAt = ____text.codeAt
	local findAny = ____text.findAny
	local freeOf = ____text.freeOf
	local fromCodePoint = ____text.fromCodePoint
	local slice = ____text.slice
	local ____chars = import("text.chars")
	local BEYOND_ASCII = ____chars.BEYOND_ASCII
	local CONTROLS = ____chars.CONTROLS
	local isSurrogate = ____chars.isSurrogate
	local ____numbers = import("text.numbers")
	local readHex = ____numbers.readHex
	local spellInBase = ____numbers.spellInBase
	local ____position = import("text.position")
	local failureAt = ____position.failureAt
	local ____strings = import("text.strings")
	local hasAt = ____strings.hasAt
	local replacePoints = ____strings.replacePoints
	local MEANINGS = {
		["\""] = "\"",
		["\\"] = "\\",
		["/"] = "/",
		b = "\b",
		f = "\f",
		n = "\n",
		r = "\r",
		t = "\t"
	}
	local LETTERS = {
		["\""] = "\"",
		["\\"] = "\\",
		["\b"] = "b",
		["\f"] = "f",
		["\n"] = "n",
		["\r"] = "r",
		["\t"] = "t"
	}
	local function isSpecial(code)
		return code < 32 or code == 34 or code == 92
	end
	local SPECIAL = charSet(CONTROLS, "\"\\")
	local isPlainText = freeOf(charSet(CONTROLS, "\"\\", BEYOND_ASCII))
	--- Reads the string that opens at `start`, escapes and all.
	function ____exports.readString(source, start)
		local text = source.text
		local parts = {}
		local from = start + 1
		local at = findAny(text, SPECIAL, from)
		while at ~= nil and codeAt(text, at) == 92 do
			local before = slice(text, from, at - 1)
			local character = MEANINGS[slice(text, at + 1, at + 1)]
			from = at + 2
			if character == nil then
				local ____hasAt_result_0
				if hasAt(text, at, "\\u") then
					____hasAt_result_0 = readHex(text, at + 2, 4)
				else
					____hasAt_result_0 = nil
				end
				local point = ____hasAt_result_0
				if point == nil then
					error(
						failureAt(source, at, "bad-escape", "this is not a JSON escape; write \\\\ for a backslash"),
						0
					)
				end
				from = at + 6
				local ____hasAt_result_1
				if hasAt(text, from, "\\u") then
					____hasAt_result_1 = readHex(text, from + 2, 4)
				else
					____hasAt_result_1 = nil
				end
				local low = ____hasAt_result_1 or 0
				if point >= 55296 and point < 56320 and low >= 56320 and low <= 57343 then
					point = 65536 + (point - 55296) * 1024 + low - 56320
					from = from + 6
				end
				character = fromCodePoint(point)
			end
			parts[#parts + 1] = before .. character
			at = findAny(text, SPECIAL, from)
		end
		if at == nil then
			error(
				failureAt(source, start, "missing-quote", "this string is never closed"),
				0
			)
		end
		if codeAt(text, at) ~= 34 then
			error(
				failureAt(source, at, "missing-quote", "a quote is missing, or this control character needs an escape"),
				0
			)
		end
		return {
			value = table.concat(parts, "") .. slice(text, from, at - 1),
			["end"] = at + 1
		}
	end
	local function escapePoint(point)
		if not isSpecial(point) and not isSurrogate(point) then
			return nil
		end
		return "\\" .. (LETTERS[fromCodePoint(point)] or "u" .. spellInBase(point, 16, 4))
	end
	function ____exports.escape(text)
		return isPlainText(text) and text or replacePoints(text, escapePoint)
	end
	return ____exports
end

modules["kv.conditions"] = function()
	local ____exports = {}
	local ____table = import("host.table.lua")
	local newLookup = ____table.newLookup
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codeAt = ____text.codeAt
	local slice = ____text.slice
	local upperAscii = ____text.upperAscii
	local ____chars = import("text.chars")
	local isBlank = ____chars.isBlank
	local isDigit = ____chars.isDigit
	local isWordChar = ____chars.isWordChar
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local hasAt = ____strings.hasAt
	local skipWhile = ____strings.skipWhile
	local sliceFrom = ____strings.sliceFrom
	--- What holds on a player's PC.
	local DEFAULT_SYMBOLS = {"WIN32", "WIN64", "WINDOWS"}
	function ____exports.symbolsOf(names)
		local symbols = newLookup()
		for ____, name in ipairs(names or DEFAULT_SYMBOLS) do
			symbols[upperAscii(hasAt(name, FIRST, "$") and sliceFrom(name, FIRST + 1) or name)] = true
		end
		return symbols
	end
	local function newGroup()
		return {value = true, isAnd = true, isNegated = false}
	end
	local function combine(group, operand)
		local value = operand ~= group.isNegated
		local ____group_1 = group
		local ____group_isAnd_0
		if group.isAnd then
			____group_isAnd_0 = group.value and value
		else
			____group_isAnd_0 = group.value or value
		end
		____group_1.value = ____group_isAnd_0
		group.isNegated = false
	end
	--- The truth of `[...]`, or nothing if it is malformed. As in Valve's reader, && and || rank alike.
	function ____exports.evaluate(condition, symbols)
		local last = endOf(condition) - 1
		if codeAt(condition, last) ~= 93 then
			return nil
		end
		local outer = {}
		local group = newGroup()
		local wantsOperand = true
		local at = skipWhile(condition, FIRST + 1, isBlank)
		while at < last do
			local code = codeAt(condition, at)
			local next = at + 1
			if not wantsOperand then
				if hasAt(condition, at, "&&") or hasAt(condition, at, "||") then
					group.isAnd = code == 38
					wantsOperand = true
					next = next + 1
				else
					local parent = table.remove(outer)
					if code ~= 41 or parent == nil then
						return nil
					end
					combine(parent, group.value)
					group = parent
				end
			elseif code == 33 then
				group.isNegated = not group.isNegated
			elseif code == 40 then
				outer[#outer + 1] = group
				group = newGroup()
			elseif code == 36 then
				next = skipWhile(condition, next, isWordChar)
				combine(
					group,
					symbols[upperAscii(slice(condition, at + 1, next - 1))] ~= nil
				)
				wantsOperand = false
			elseif isDigit(code) then
				next = skipWhile(condition, next, isDigit)
				combine(
					group,
					skipWhile(
						condition,
						at,
						function(digit) return digit == 48 end
					) < next
				)
				wantsOperand = false
			else
				return nil
			end
			at = skipWhile(condition, next, isBlank)
		end
		local ____temp_2
		if wantsOperand or #outer > 0 then
			____temp_2 = nil
		else
			____temp_2 = group.value
		end
		return ____temp_2
	end
	local NO_SYMBOLS = ____exports.symbolsOf({})
	function ____exports.isWellFormed(condition)
		return ____exports.evaluate(condition, NO_SYMBOLS) ~= nil
	end
	return ____exports
end

modules["kv.document.document"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
	local __TS__ArraySlice = ____lualib.__TS__ArraySlice
	local __TS__ArrayFind = ____lualib.__TS__ArrayFind
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local ____exports = {}
	local ____bytes = import("host.bytes.lua")
	local asString = ____bytes.asString
	local ____table = import("host.table.lua")
	local isPlain = ____table.isPlain
	local printable = ____table.printable
	local setKey = ____table.setKey
	local withMethods = ____table.withMethods
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local slice = ____text.slice
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local failureIn = ____failure.failureIn
	local ____position = import("text.position")
	local locator = ____position.locator
	local ____source = import("text.source")
	local BYTE_ORDER_MARK = ____source.BYTE_ORDER_MARK
	local storeLike = ____source.storeLike
	local ____strings = import("text.strings")
	local sliceFrom = ____strings.sliceFrom
	local ____conditions = import("kv.conditions")
	local symbolsOf = ____conditions.symbolsOf
	local ____parse = import("kv.parse")
	local checkOptions = ____parse.checkOptions
	local ____source = import("kv.source")
	local readKvSource = ____source.readKvSource
	local ____tree = import("kv.tree")
	local readTree = ____tree.readTree
	local ____values = import("kv.values")
	local toValues = ____values.toValues
	local ____edits = import("kv.document.edits")
	local addEntry = ____edits.addEntry
	local removeEntry = ____edits.removeEntry
	local replaceValue = ____edits.replaceValue
	local ____find = import("kv.document.find")
	local entriesIn = ____find.entriesIn
	local keysOfPath = ____find.keysOfPath
	local named = ____find.named
	local function publicNodes(text, roots)
		local positionOf = locator(text)
		local top = {}
		local frames = {{nodes = roots, copies = top}}
		while #frames > 0 do
			local ____frames_index_0 = frames[#frames]
			local nodes = ____frames_index_0.nodes
			local copies = ____frames_index_0.copies
			if #copies == #nodes then
				table.remove(frames)
			else
				local ____nodes_index_1 = nodes[#copies + 1]
				local kind = ____nodes_index_1.kind
				local key = ____nodes_index_1.key
				local value = ____nodes_index_1.value
				local condition = ____nodes_index_1.condition
				local children = ____nodes_index_1.children
				local start = ____nodes_index_1.start
				local ____positionOf_result_2 = positionOf(start)
				local line = ____positionOf_result_2.line
				local column = ____positionOf_result_2.column
				local copy = {kind = kind, line = line, column = column}
				if key ~= nil then
					copy.key = key
				end
				if value ~= nil then
					copy.value = value
				end
				if condition ~= nil then
					copy.condition = condition
				end
				if children ~= nil then
					copy.children = {}
					frames[#frames + 1] = {nodes = children, copies = copy.children}
				end
				copies[#copies + 1] = copy
			end
		end
		return top
	end
	function ____exports.parseDocument(input, options)
		local settings = options or ({})
		checkOptions(settings)
		local source = readKvSource(input, settings)
		local symbols = symbolsOf(settings.conditions)
		local page = {
			text = source.text,
			roots = readTree(source, settings),
			escapes = settings.escapes
		}
		local function current()
			return {text = page.text, file = source.file}
		end
		if settings.duplicates == "error" then
			toValues(source, page.roots, settings)
		end
		--- Takes edits in the order of the text. The document stays as it was if they would not do.
		local function apply(edits)
			local parts = {}
			local from = FIRST
			for ____, edit in ipairs(edits) do
				parts[#parts + 1] = slice(page.text, from, edit.start - 1) .. edit.text
				from = math.max(from, edit["end"])
			end
			local text = table.concat(parts, "") .. sliceFrom(page.text, from)
			if source.encoding ~= "utf-8" then
				storeLike(source, text)
			end
			page = {
				text = text,
				roots = readTree({text = text, file = source.file}, settings),
				escapes = page.escapes
			}
		end
		--- The entries in force along the path, as far as there are any.
		local function follow(keys)
			local trail = {}
			for ____, key in ipairs(keys) do
				local ____temp_3
				if #trail == 0 then
					____temp_3 = nil
				else
					____temp_3 = trail[#trail]
				end
				local parent = ____temp_3
				local found = (parent and parent.kind) == "pair" and ({}) or named(
					entriesIn(page.roots, parent, symbols),
					key
				)
				if #found == 0 then
					break
				end
				trail[#trail + 1] = found[(settings.duplicates == "first" and 0 or #found - 1) + 1]
			end
			return trail
		end
		local function get(path)
			local keys = keysOfPath(path)
			if #keys == 0 then
				return toValues(
					current(),
					page.roots,
					settings
				).table
			end
			local trail = follow(keys)
			if #trail < #keys then
				return nil
			end
			return toValues(
				current(),
				{__TS__ObjectAssign({}, trail[#keys], {key = "found"})},
				settings
			).table.found
		end
		local function set(path, value)
			local keys = keysOfPath(path)
			if #keys == 0 or value == nil then
				error(
					failure("bad-argument", "set needs a key and a value"),
					0
				)
			end
			local trail = follow(keys)
			local ____temp_6
			if #trail == 0 then
				____temp_6 = nil
			else
				____temp_6 = trail[#trail]
			end
			local last = ____temp_6
			local wantsBlock = #trail < #keys or isPlain(value)
			if last ~= nil and last.kind == "block" ~= wantsBlock then
				local what = wantsBlock and "this is a value, not a block" or "this is a block, not a value"
				error(
					failureIn(
						table.concat(
							__TS__ArraySlice(keys, 0, #trail),
							"/"
						),
						"wrong-kind",
						what
					),
					0
				)
			end
			if last ~= nil and #trail == #keys then
				return apply({replaceValue(page, last, value)})
			end
			local nested = value
			do
				local index = #keys - 1
				while index > #trail do
					local ____table = {}
					____table[keys[index + 1]] = nested
					nested = ____table
					index = index - 1
				end
			end
			local anonymousRoot = __TS__ArrayFind(
				page.roots,
				function(____, root) return root.kind == "block" and root.key == nil end
			)
			apply({addEntry(page, last or anonymousRoot, keys[#trail + 1], nested)})
		end
		local function remove(path)
			local keys = keysOfPath(path)
			local trail = follow(keys)
			if #keys == 0 or #trail < #keys then
				return false
			end
			local parent = #trail > 1 and trail[#trail - 2 + 1] or nil
			apply(__TS__ArrayMap(
				named(
					entriesIn(page.roots, parent, symbols),
					keys[#keys]
				),
				function(____, node) return removeEntry(page, node) end
			))
			return true
		end
		local function toBytes()
			return storeLike(source, page.text)
		end
		local function toText()
			return asString((source.hasMark and BYTE_ORDER_MARK or "") .. page.text, toBytes)
		end
		local function nodes()
			return publicNodes(page.text, page.roots)
		end
		return printable(withMethods({
			nodes = nodes,
			get = get,
			set = set,
			remove = remove,
			toString = toText,
			toBytes = toBytes
		}))
	end
	return ____exports
end

modules["kv.document.edits"] = function()
	local ____exports = {}
	local ____table = import("host.table.lua")
	local isPlain = ____table.isPlain
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local allBut = ____text.allBut
	local charSet = ____text.charSet
	local codeAt = ____text.codeAt
	local findAny = ____text.findAny
	local ____repeat = ____text["repeat"]
	local slice = ____text.slice
	local ____chars = import("text.chars")
	local CAPITALS = ____chars.CAPITALS
	local DIGITS = ____chars.DIGITS
	local SMALL_LETTERS = ____chars.SMALL_LETTERS
	local isBlank = ____chars.isBlank
	local isLineBreak = ____chars.isLineBreak
	local ____strings = import("text.strings")
	local contains = ____strings.contains
	local endOf = ____strings.endOf
	local lineEnd = ____strings.lineEnd
	local lineStart = ____strings.lineStart
	local nextLine = ____strings.nextLine
	local skipBackWhile = ____strings.skipBackWhile
	local skipWhile = ____strings.skipWhile
	local split = ____strings.split
	local ____layout = import("kv.layout")
	local displayWidth = ____layout.displayWidth
	local lineEndOf = ____layout.lineEndOf
	local tabsTo = ____layout.tabsTo
	local ____stringify = import("kv.stringify")
	local writeKv = ____stringify.writeKv
	local NEEDS_QUOTES = allBut(charSet(CAPITALS, SMALL_LETTERS, DIGITS, "_.-"))
	--- The indentation before `at`, if nothing else stands before it on its line.
	local function indentBefore(text, at)
		local start = skipBackWhile(text, at, isBlank)
		return (start == FIRST or isLineBreak(codeAt(text, start - 1))) and slice(text, start, at - 1) or nil
	end
	local function indentOfLine(text, at)
		local start = lineStart(text, at)
		return slice(
			text,
			start,
			skipWhile(text, start, isBlank) - 1
		)
	end
	local function marginOf(____bindingPattern0, indent)
		local roots
		local text
		text = ____bindingPattern0.text
		roots = ____bindingPattern0.roots
		local step = ""
		for ____, root in ipairs(roots) do
			for ____, child in ipairs(root.children or ({})) do
				if step == "" and child.kind ~= "comment" then
					step = indentBefore(text, child.start) or ""
				end
			end
		end
		return {
			indent = indent,
			step = step == "" and "\t" or step,
			lineEnd = lineEndOf(text)
		}
	end
	--- A key or a scalar, without quotes if the token at `like` has none and it needs none.
	local function tokenOf(____bindingPattern0, value, like)
		local escapes
		local text
		text = ____bindingPattern0.text
		escapes = ____bindingPattern0.escapes
		local pair = writeKv({value = value}, {pretty = false, escapes = escapes}, false)
		local body = slice(
			pair,
			FIRST + #"\"value\" \"",
			endOf(pair) - 2
		)
		local isBare = like ~= nil and codeAt(text, like) ~= 34 and body ~= "" and findAny(body, NEEDS_QUOTES, FIRST) == nil
		return isBare and body or "\"" .. table.concat(
			split(body, "\n"),
			lineEndOf(text) or ","
		) .. "\""
	end
	local function blockOf(page, ____table, indent)
		return writeKv(
			____table,
			{pretty = indent ~= nil, escapes = page.escapes},
			true,
			marginOf(page, indent or "")
		)
	end
	function ____exports.replaceValue(page, node, value)
		local isInline = lineEnd(page.text, node.start) >= node["end"]
		local ____isPlain_result_4
		if isPlain(value) then
			local ____blockOf_3 = blockOf
			local ____page_1 = page
			local ____value_2 = value
			local ____isInline_0
			if isInline then
				____isInline_0 = nil
			else
				____isInline_0 = indentOfLine(page.text, node.valueStart)
			end
			____isPlain_result_4 = ____blockOf_3(____page_1, ____value_2, ____isInline_0)
		else
			____isPlain_result_4 = tokenOf(page, value, node.valueStart)
		end
		local text = ____isPlain_result_4
		return {start = node.valueStart, ["end"] = node.valueEnd, text = text}
	end
	--- The space after `head`, a line up to its key, that puts the value under the neighbour's.
	local function gapLike(text, neighbour, head)
		local gap = neighbour == nil and "" or slice(text, neighbour.keyEnd, neighbour.valueStart - 1)
		if neighbour == nil or gap == "" or skipWhile(gap, FIRST, isBlank) < endOf(gap) then
			return "\t\t"
		end
		if gap == " " then
			return gap
		end
		local column = displayWidth(slice(
			text,
			lineStart(text, neighbour.start),
			neighbour.valueStart - 1
		))
		return contains(gap, "\t") and tabsTo(
			column,
			displayWidth(head)
		) or ____repeat(
			" ",
			math.max(
				1,
				column - displayWidth(head)
			)
		)
	end
	--- Adds an entry at the end of a block or, without `parent`, of the file.
	function ____exports.addEntry(page, parent, key, value)
		local text = page.text
		local lastEntry
		local lastPair
		local lastBlock
		for ____, node in ipairs(parent and parent.children or page.roots) do
			if node.kind == "pair" then
				lastPair = node
				lastEntry = lastPair
			elseif node.kind == "block" and node.key ~= nil then
				lastBlock = node
				lastEntry = lastBlock
			end
		end
		local label = tokenOf(page, key, lastEntry and lastEntry.start)
		local closer = parent == nil and endOf(text) or parent.valueEnd - 1
		local closerIndent = indentBefore(text, closer)
		if parent ~= nil and closerIndent == nil then
			local at = skipBackWhile(text, closer, isBlank)
			local spelling = isPlain(value) and blockOf(page, value, nil) or tokenOf(page, value, lastPair and lastPair.valueStart)
			return {start = at, ["end"] = at, text = " " .. label .. " " .. spelling .. (at == closer and " " or "")}
		end
		local ____marginOf_result_11 = marginOf(page, "")
		local step = ____marginOf_result_11.step
		local newLine = ____marginOf_result_11.lineEnd
		local usual = parent == nil and "" or (closerIndent or "") .. step
		local ____temp_12
		if lastEntry == nil then
			____temp_12 = nil
		else
			____temp_12 = indentBefore(text, lastEntry.start)
		end
		local indent = ____temp_12 or usual
		local head = indent .. label
		local isBraceBeside = lastBlock ~= nil and indentBefore(text, lastBlock.valueStart) == nil
		local tail = isPlain(value) and (isBraceBeside and " " or newLine .. indent) .. blockOf(page, value, indent) or gapLike(text, lastPair, head) .. tokenOf(page, value, lastPair and lastPair.valueStart)
		local at = closer - #(closerIndent or "")
		return {start = at, ["end"] = at, text = (closerIndent == nil and newLine or "") .. head .. tail .. newLine}
	end
	--- An entry alone on its lines goes with them, and with the comment that ends the last.
	function ____exports.removeEntry(____bindingPattern0, node)
		local text
		text = ____bindingPattern0.text
		local indent = indentBefore(text, node.start)
		local after = skipWhile(text, node["end"], isBlank)
		local endsLine = after == lineEnd(text, after) or codeAt(text, after) == 47
		if indent ~= nil and endsLine then
			return {
				start = node.start - #indent,
				["end"] = nextLine(text, after),
				text = ""
			}
		end
		if indent ~= nil then
			return {start = node.start, ["end"] = after, text = ""}
		end
		local start = skipBackWhile(text, node.start, isBlank)
		return {
			start = start,
			["end"] = node["end"],
			text = after == node["end"] and not endsLine and codeAt(text, after) ~= 125 and " " or ""
		}
	end
	return ____exports
end

modules["kv.document.find"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayIsArray = ____lualib.__TS__ArrayIsArray
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
	local ____exports = {}
	local ____table = import("host.table.lua")
	local newLookup = ____table.newLookup
	local ____text = import("host.text.lua")
	local lowerAscii = ____text.lowerAscii
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____strings = import("text.strings")
	local split = ____strings.split
	local ____conditions = import("kv.conditions")
	local evaluate = ____conditions.evaluate
	function ____exports.keysOfPath(path)
		if type(path) == "string" then
			return split(path, "/")
		end
		if not __TS__ArrayIsArray(path) then
			error(
				failure("bad-argument", "a path is keys joined by slashes, or a list of keys"),
				0
			)
		end
		return __TS__ArrayMap(
			path,
			function(____, key) return tostring(key) end
		)
	end
	--- The entries in force, of a block or, without `parent`, of the file.
	function ____exports.entriesIn(roots, parent, symbols)
		local entries = {}
		local taken = newLookup()
		local index = 0
		local add
		add = function(nodes, isTop)
			for ____, node in ipairs(nodes) do
				local isOn = node.condition == nil or evaluate(node.condition, symbols) == true
				if isTop and node.kind == "block" and node.key == nil then
					add(node.children or ({}), false)
				elseif isOn and (node.kind == "pair" or node.kind == "block") then
					if node.key == nil then
						index = index + 1
						while taken[tostring(index)] ~= nil do
							index = index + 1
						end
					end
					local name = node.key or tostring(index)
					taken[name] = true
					entries[#entries + 1] = {name = name, node = node}
				end
			end
		end
		add(parent and parent.children or roots, parent == nil)
		return entries
	end
	--- The entries with this key; failing that, those with it in another letter case, as the engine would find them.
	function ____exports.named(entries, key)
		local found = __TS__ArrayFilter(
			entries,
			function(____, ____bindingPattern0)
				local name
				name = ____bindingPattern0.name
				return name == key
			end
		)
		if #found == 0 then
			found = __TS__ArrayFilter(
				entries,
				function(____, ____bindingPattern0)
					local name
					name = ____bindingPattern0.name
					return lowerAscii(name) == lowerAscii(key)
				end
			)
		end
		return __TS__ArrayMap(
			found,
			function(____, ____bindingPattern0)
				local node
				node = ____bindingPattern0.node
				return node
			end
		)
	end
	return ____exports
end

modules["kv.engine"] = function()
	local entriesOf = pairs
	local ____exports = {}
	local ____engine = import("host.engine.lua")
	local engine = ____engine.engine
	local ____number = import("host.number.lua")
	local roundToDigits = ____number.roundToDigits
	local spellNumber = ____number.spellNumber
	local ____table = import("host.table.lua")
	local getKey = ____table.getKey
	local setKey = ____table.setKey
	local withFallback = ____table.withFallback
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local lowerAscii = ____text.lowerAscii
	local ____numbers = import("text.numbers")
	local isFiniteNumber = ____numbers.isFiniteNumber
	local isInteger = ____numbers.isInteger
	local readLosslessDecimal = ____numbers.readLosslessDecimal
	local ____strings = import("text.strings")
	local hasAt = ____strings.hasAt
	local split = ____strings.split
	local ____escapes = import("kv.escapes")
	local unescape = ____escapes.unescape
	local ____typed = import("kv.typed")
	local typedFromEngine = ____typed.typedFromEngine
	local USUAL_ROOTS = {
		{"npc_abilities", "DOTAAbilities"},
		{"npc_items", "DOTAAbilities"},
		{"npc_heroes", "DOTAHeroes"},
		{"npc_units", "DOTAUnits"},
		{"addoninfo", "AddonInfo"},
		{"addon_", "lang"}
	}
	local function usualRoot(path)
		local name = lowerAscii(table.remove(split(
			table.concat(
				split(path, "\\"),
				"/"
			),
			"/"
		)) or "")
		for ____, ____value in ipairs(USUAL_ROOTS) do
			local prefix = ____value[1]
			local root = ____value[2]
			if hasAt(name, FIRST, prefix) then
				return root
			end
		end
		return ""
	end
	--- The shortest decimal that a 32-bit float stands for: 0.1 for 0.10000000149.
	local function undoFloat(value)
		if isInteger(value) and math.abs(value) <= 2147483648 then
			return value
		end
		local step = 2 ^ (-23)
		while step * 2 ^ 24 <= math.abs(value) do
			step = step * 2
		end
		while step * 2 ^ 23 > math.abs(value) do
			step = step / 2
		end
		do
			local digits = 1
			while digits <= 9 do
				local rounded = roundToDigits(value, digits)
				if math.abs(rounded - value) <= step / 2 then
					return rounded
				end
				digits = digits + 1
			end
		end
		return value
	end
	local function restore(value, options)
		if type(value) == "table" then
			local ____table = {}
			for key in entriesOf(value) do
				____table[key] = restore(value[key], options)
			end
			return ____table
		end
		local isNumber = type(value) == "number" and isFiniteNumber(value)
		local text = isNumber and spellNumber(undoFloat(value)) or unescape(value, options.escapes)
		return options.numbers == true and (readLosslessDecimal(text) or text) or text
	end
	function ____exports.loadThroughEngine(path, options)
		local ____opt_0 = engine().LoadKeyValues
		local loaded = ____opt_0 and ____opt_0(path)
		if type(loaded) ~= "table" then
			return nil
		end
		local content = restore(loaded, options.schema == nil and options or ({escapes = options.escapes}))
		if options.schema ~= nil then
			return typedFromEngine(
				content,
				options.root or usualRoot(path),
				options.file or path,
				options.schema
			)
		end
		local roots = {}
		roots[options.root or usualRoot(path)] = content
		return options.root ~= nil and roots or withFallback(
			roots,
			function(key) return content[key] or content end
		)
	end
	return ____exports
end

modules["kv.escapes"] = function()
	local ____exports = {}
	local codedAt, looksLikePath, isLiteral, COMMON_ESCAPES, GAME_FOLDERS, GAME_EXTENSIONS, WHITESPACE
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local allBut = ____text.allBut
	local charSet = ____text.charSet
	local codeAt = ____text.codeAt
	local find = ____text.find
	local findAny = ____text.findAny
	local freeOf = ____text.freeOf
	local fromCodePoint = ____text.fromCodePoint
	local lowerAscii = ____text.lowerAscii
	local replaceAny = ____text.replaceAny
	local slice = ____text.slice
	local ____chars = import("text.chars")
	local CAPITALS = ____chars.CAPITALS
	local CONTROLS = ____chars.CONTROLS
	local DIGITS = ____chars.DIGITS
	local SMALL_LETTERS = ____chars.SMALL_LETTERS
	local isBlank = ____chars.isBlank
	local isDigit = ____chars.isDigit
	local isLineBreak = ____chars.isLineBreak
	local isWordChar = ____chars.isWordChar
	local ____numbers = import("text.numbers")
	local readHex = ____numbers.readHex
	local spellInBase = ____numbers.spellInBase
	local ____strings = import("text.strings")
	local contains = ____strings.contains
	local endOf = ____strings.endOf
	local hasAt = ____strings.hasAt
	local lineEnd = ____strings.lineEnd
	local skipBackWhile = ____strings.skipBackWhile
	local skipWhile = ____strings.skipWhile
	local sliceFrom = ____strings.sliceFrom
	local split = ____strings.split
	local withLineFeeds = ____strings.withLineFeeds
	function codedAt(raw, backslash)
		if not hasAt(raw, backslash + 1, "x{") or codeAt(raw, backslash + 5) ~= 125 then
			return nil
		end
		local code = readHex(raw, backslash + 3, 2)
		return code ~= nil and code < 128 and fromCodePoint(code) or nil
	end
	function looksLikePath(raw, hasSpaces)
		local folder = lowerAscii(slice(
			raw,
			FIRST,
			(find(raw, "\\", FIRST, true) or FIRST) - 1
		))
		if #folder == 2 and codeAt(folder, FIRST + 1) == 58 and isWordChar(codeAt(folder, FIRST)) then
			return true
		end
		local extension = skipBackWhile(
			raw,
			endOf(raw),
			isWordChar
		)
		local hasExtension = extension > FIRST and extension < endOf(raw) and codeAt(raw, extension - 1) == 46
		if hasSpaces then
			return hasExtension and contains(
				GAME_EXTENSIONS,
				" " .. lowerAscii(sliceFrom(raw, extension)) .. " "
			)
		end
		return hasExtension and not isDigit(codeAt(raw, extension)) or contains(GAME_FOLDERS, " " .. folder .. " ")
	end
	function isLiteral(raw)
		local hasUnknown = false
		local hasDoubled = false
		local at = find(raw, "\\", FIRST, true)
		while at ~= nil do
			if at + 1 == endOf(raw) then
				return true
			end
			local next = slice(raw, at + 1, at + 1)
			if next == "\"" or codedAt(raw, at) ~= nil then
				return false
			end
			if next == "\\" then
				hasDoubled = true
			elseif COMMON_ESCAPES[next] == nil then
				hasUnknown = true
			end
			at = find(raw, "\\", at + 2, true)
		end
		local hasSpaces = findAny(raw, WHITESPACE, FIRST) ~= nil
		return hasUnknown and not hasSpaces or not hasDoubled and looksLikePath(raw, hasSpaces)
	end
	COMMON_ESCAPES = {
		n = "\n",
		t = "\t",
		r = "\r",
		["\\"] = "\\",
		["\""] = "\""
	}
	local RARE_ESCAPES = {
		a = "",
		b = "\b",
		f = "\f",
		v = "\v",
		["?"] = "?",
		["'"] = "'"
	}
	local ESCAPED = {
		["\n"] = "\\n",
		["\t"] = "\\t",
		["\r"] = "\\r",
		["\\"] = "\\\\",
		["\""] = "\\\""
	}
	GAME_FOLDERS = " . .. abilities content game heroes items maps materials models panorama particles resource scripts soundevents sounds units vscripts "
	GAME_EXTENSIONS = " css exe js kv lua mp3 png psd tga txt vmap vmat vmdl vpcf vsnd vsndevts vtex wav xml "
	WHITESPACE = charSet(CONTROLS, " ")
	local QUOTE_OR_BREAK = charSet("\"\n\r")
	local NOT_IN_NAMES = allBut(charSet(CAPITALS, SMALL_LETTERS, DIGITS, "_.:/-"))
	local ODD_CONTROLS = charSet({0, 9 - 1}, {10 + 1, 32 - 1})
	local SPECIAL = charSet(CONTROLS, "\"\\")
	local isPlainText = freeOf(SPECIAL)
	--- Only so much of it, lest a file of one line be searched again at each string.
	local function restOfLine(text, from)
		local ahead = slice(text, from, from + 500)
		return slice(
			ahead,
			FIRST,
			lineEnd(ahead, FIRST) - 1
		)
	end
	--- Whether the first `\"` of a string, with its quote at `quote`, is a path's last backslash and the closing quote.
	local function closesPath(text, start, quote)
		local next = skipWhile(text, quote + 1, isBlank)
		if next == endOf(text) or isLineBreak(codeAt(text, next)) then
			return true
		end
		local hasGap = next > quote + 1
		local isPunctuation = contains(
			"{}/[",
			slice(text, next, next)
		)
		if not hasGap and not isPunctuation then
			return false
		end
		local stop = findAny(text, QUOTE_OR_BREAK, next)
		if stop == nil or codeAt(text, stop) ~= 34 then
			return true
		end
		local before = slice(text, start, quote - 2)
		local ____contains_result_0
		if contains(before, "\\") then
			____contains_result_0 = not contains(before, "\\\\") and isLiteral(before .. "\\")
		else
			____contains_result_0 = before ~= "" and findAny(before, NOT_IN_NAMES, FIRST) == nil
		end
		local isPath = ____contains_result_0
		if isPath then
			return isPunctuation or stop == next
		end
		local quotes = stop == next and findAny(before, WHITESPACE, FIRST) == nil and restOfLine(text, next) or ""
		return quotes ~= "" and #split(quotes, "\"") == 3
	end
	--- The closing quote of the string whose content begins at `start`.
	function ____exports.closingQuote(text, start, mode)
		local quote = find(text, "\"", start, true)
		local isFirst = true
		while quote ~= nil and mode ~= false and codeAt(text, quote - 1) == 92 do
			local backslashes = quote - skipBackWhile(
				text,
				quote,
				function(code) return code == 92 end
			)
			if backslashes % 2 == 0 or mode == nil and isFirst and closesPath(text, start, quote) then
				break
			end
			isFirst = false
			quote = find(text, "\"", quote + 1, true)
		end
		return quote
	end
	--- The value of what stands between two quotes. An unknown escape keeps its backslash.
	function ____exports.unescape(quoted, mode)
		local raw = withLineFeeds(quoted)
		local at = find(raw, "\\", FIRST, true)
		if at == nil or mode == false or mode == nil and isLiteral(raw) then
			return raw
		end
		local parts = {}
		local from = FIRST
		while at ~= nil do
			local letter = slice(raw, at + 1, at + 1)
			local coded = codedAt(raw, at)
			local ____temp_2 = coded or COMMON_ESCAPES[letter]
			if ____temp_2 == nil then
				local ____temp_1
				if mode == true then
					____temp_1 = RARE_ESCAPES[letter]
				else
					____temp_1 = nil
				end
				____temp_2 = ____temp_1
			end
			local character = ____temp_2
			local next = at + 1
			if character ~= nil then
				parts[#parts + 1] = slice(raw, from, at - 1) .. character
				from = at + (coded == nil and 2 or 6)
				next = from
			end
			at = find(raw, "\\", next, true)
		end
		return table.concat(parts, "") .. sliceFrom(raw, from)
	end
	function ____exports.codedEscape(character)
		return "\\x{" .. spellInBase(
			codeAt(character, FIRST),
			16,
			2
		) .. "}"
	end
	local function readsBack(body, value)
		local token = body .. "\""
		local quote = find(body, "\"", FIRST, true)
		if quote ~= nil and quote + 1 < endOf(body) and skipWhile(body, quote + 1, isBlank) == endOf(body) then
			return false
		end
		return ____exports.closingQuote(token, FIRST, nil) == endOf(body) and ____exports.unescape(body, nil) == value
	end
	--- What to put between quotes, in the plainest spelling that reads back; nothing if `mode` has none.
	function ____exports.escape(value, mode)
		if isPlainText(value) then
			return value
		end
		if mode == false then
			local ____temp_3
			if contains(value, "\"") or contains(value, "\r") then
				____temp_3 = nil
			else
				____temp_3 = value
			end
			return ____temp_3
		end
		local endsInBackslash = codeAt(
			value,
			endOf(value) - 1
		) == 92
		local isBare = not endsInBackslash and not contains(value, "\"") and findAny(value, ODD_CONTROLS, FIRST) == nil
		if mode == nil and isBare and readsBack(value, value) then
			return value
		end
		local usual = replaceAny(
			value,
			SPECIAL,
			function(character) return ESCAPED[character] or ____exports.codedEscape(character) end
		)
		if mode == true or readsBack(usual, value) then
			return usual
		end
		return replaceAny(value, SPECIAL, ____exports.codedEscape)
	end
	return ____exports
end

modules["kv.fast"] = function()
	local ____exports = {}
	local ____table = import("host.table.lua")
	local getKey = ____table.getKey
	local setKey = ____table.setKey
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codeAt = ____text.codeAt
	local find = ____text.find
	local slice = ____text.slice
	local ____limits = import("host.limits")
	local MAX_DEPTH = ____limits.MAX_DEPTH
	local ____numbers = import("text.numbers")
	local readLosslessDecimal = ____numbers.readLosslessDecimal
	local ____escapes = import("kv.escapes")
	local closingQuote = ____escapes.closingQuote
	local unescape = ____escapes.unescape
	local ____repeats = import("kv.repeats")
	local addValue = ____repeats.addValue
	local ____scanner = import("kv.scanner")
	local bareEnd = ____scanner.bareEnd
	local directiveName = ____scanner.directiveName
	function ____exports.readFast(text, options)
		local escapes = options.escapes
		local wantsNumbers = options.numbers == true
		local keepsRepeats = options.duplicates == "list"
		local maxDepth = options.maxDepth or MAX_DEPTH
		local ____end = #text + FIRST
		local parsed = {table = {}, directives = {}}
		local parents = {}
		local ____table = parsed.table
		local depth = 0
		local key
		local backslash = find(text, "\\", FIRST, true) or ____end
		local lineReturn = find(text, "\r", FIRST, true) or ____end
		local lineFeed = FIRST - 1
		local at = FIRST
		while at < ____end do
			local code = codeAt(text, at)
			if code <= 32 then
				at = at + 1
			elseif code == 123 then
				if key == nil or depth >= maxDepth then
					return nil
				end
				if depth == 0 and parsed.root == nil then
					parsed.root = key
				end
				local block = {}
				if keepsRepeats and ____table[key] ~= nil then
					addValue(____table, key, block)
				else
					____table[key] = block
				end
				parents[depth + 1] = ____table
				depth = depth + 1
				____table = block
				key = nil
				at = at + 1
			elseif code == 125 then
				if key ~= nil or depth == 0 then
					return nil
				end
				depth = depth - 1
				____table = parents[depth + 1]
				at = at + 1
			elseif code == 47 then
				if lineFeed < at then
					lineFeed = find(text, "\n", at, true) or ____end
				end
				if lineReturn < at then
					lineReturn = find(text, "\r", at, true) or ____end
				end
				at = lineFeed < lineReturn and lineFeed or lineReturn
			else
				local start = at
				local token
				if code == 34 then
					local quote = find(text, "\"", at + 1, true)
					if quote == nil then
						return nil
					end
					if backslash < at then
						backslash = find(text, "\\", at, true) or ____end
					end
					if lineReturn < at then
						lineReturn = find(text, "\r", at, true) or ____end
					end
					if quote < backslash and quote < lineReturn then
						token = slice(text, at + 1, quote - 1)
					else
						quote = closingQuote(text, at + 1, escapes)
						if quote == nil or depth == 0 then
							return nil
						end
						token = unescape(
							slice(text, at + 1, quote - 1),
							escapes
						)
					end
					at = quote + 1
				else
					if code == 91 or at > FIRST and codeAt(text, at - 1) == 34 then
						return nil
					end
					at = bareEnd(text, at)
					if codeAt(text, at - 1) == 47 then
						return nil
					end
					token = slice(text, start, at - 1)
				end
				if key == nil then
					key = token
				else
					local ____temp_0
					if depth == 0 then
						____temp_0 = directiveName(key)
					else
						____temp_0 = nil
					end
					local name = ____temp_0
					if name ~= nil then
						local ____parsed_directives_1 = parsed.directives
						____parsed_directives_1[#____parsed_directives_1 + 1] = {name = name, path = token, at = start}
					elseif keepsRepeats and ____table[key] ~= nil then
						addValue(____table, key, token)
					else
						____table[key] = wantsNumbers and (readLosslessDecimal(token) or token) or token
					end
					key = nil
				end
			end
		end
		return key == nil and depth == 0 and parsed or nil
	end
	return ____exports
end

modules["kv.fields"] = function()
	local ____exports = {}
	local ____number = import("host.number.lua")
	local spellNumber = ____number.spellNumber
	local ____numbers = import("text.numbers")
	local isFiniteNumber = ____numbers.isFiniteNumber
	local readDecimal = ____numbers.readDecimal
	local ____shapes = import("text.shapes")
	local shapeCache = ____shapes.shapeCache
	local ____escapes = import("kv.escapes")
	local escape = ____escapes.escape
	local function fieldOf(key, mode)
		local name = type(key) == "number" and isFiniteNumber(key) and spellNumber(key) or key
		local ____temp_0
		if type(name) == "string" then
			____temp_0 = escape(name, mode)
		else
			____temp_0 = nil
		end
		local body = ____temp_0
		if body == nil then
			return nil
		end
		return {
			key = key,
			label = "\"" .. body .. "\"",
			rank = readDecimal(name),
			name = name
		}
	end
	local function shapeOfFields(fields)
		do
			local index = 1
			while index < #fields and fields[index + 1].rank ~= nil do
				if fields[index + 1].name == fields[index].name then
					return {fields = fields, twin = fields[index + 1].name}
				end
				index = index + 1
			end
		end
		return {fields = fields}
	end
	local function cacheFor(mode)
		return shapeCache(
			function(key) return fieldOf(key, mode) end,
			shapeOfFields
		)
	end
	local guessed, escaped, raw = cacheFor(nil), cacheFor(true), cacheFor(false)
	--- The function gives nothing for a table with a key that KV cannot hold.
	function ____exports.shapeFinder(mode)
		if mode == nil then
			return guessed
		end
		return mode and escaped or raw
	end
	return ____exports
end

modules["kv.includes"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
	local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
	local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
	local ____exports = {}
	local ____files = import("host.files.lua")
	local matchCase = ____files.matchCase
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local lowerAscii = ____text.lowerAscii
	local ____position = import("text.position")
	local failureAt = ____position.failureAt
	local ____strings = import("text.strings")
	local hasAt = ____strings.hasAt
	local split = ____strings.split
	local MAX_CHAIN = 64
	--- With forward slashes, and without `.` and `..` where they can go.
	local function normalize(path)
		local slashed = table.concat(
			split(path, "\\"),
			"/"
		)
		local kept = {}
		for ____, part in ipairs(split(slashed, "/")) do
			if part == ".." and #kept > 0 and kept[#kept] ~= ".." then
				table.remove(kept)
			elseif part ~= "." and part ~= "" then
				kept[#kept + 1] = part
			end
		end
		if hasAt(slashed, FIRST, "//") then
			return "//" .. table.concat(kept, "/")
		end
		return (hasAt(slashed, FIRST, "/") and "/" or "") .. table.concat(kept, "/")
	end
	--- The path of `target`, which is relative to the file `from`.
	function ____exports.pathBeside(from, target)
		return normalize(from .. "/../" .. target)
	end
	--- The file on disk at `path`, whose part that `from` does not share may be in any letter case.
	function ____exports.findOnDisk(path, from)
		local known = normalize(from)
		local shared = ""
		for ____, part in ipairs(split(path, "/")) do
			if not hasAt(known, FIRST, shared .. part .. "/") then
				break
			end
			shared = shared .. part .. "/"
		end
		return matchCase(
			path,
			hasAt(path, FIRST, "/") and shared == "" and "/" or shared
		)
	end
	local function chainFailure(source, at, code, what, chain)
		return failureAt(
			source,
			at,
			code,
			what .. " (" .. table.concat(chain, " -> ") .. ")"
		)
	end
	--- Refuses a cycle or an endless chain. `chain` ends with the file that holds the directive.
	function ____exports.checkChain(source, directive, path, chain)
		local function refuse(code, what)
			local ____chainFailure_2 = chainFailure
			local ____array_1 = __TS__SparseArrayNew(source, directive.at, code, what)
			local ____array_0 = __TS__SparseArrayNew(unpack(chain))
			__TS__SparseArrayPush(____array_0, path)
			__TS__SparseArrayPush(
				____array_1,
				{__TS__SparseArraySpread(____array_0)}
			)
			return ____chainFailure_2(__TS__SparseArraySpread(____array_1))
		end
		for ____, earlier in ipairs(chain) do
			if lowerAscii(normalize(earlier)) == lowerAscii(path) then
				error(
					refuse("include-cycle", directive.name .. " leads back to a file that is being read"),
					0
				)
			end
		end
		if #chain >= MAX_CHAIN then
			error(
				refuse(
					"too-deep",
					"more than " .. tostring(MAX_CHAIN) .. " files include one another"
				),
				0
			)
		end
	end
	function ____exports.missingInclude(source, directive, path, chain)
		local what = directive.name .. " names a file that does not exist"
		local ____chainFailure_6 = chainFailure
		local ____source_4 = source
		local ____directive_at_5 = directive.at
		local ____array_3 = __TS__SparseArrayNew(unpack(chain))
		__TS__SparseArrayPush(____array_3, path)
		return ____chainFailure_6(
			____source_4,
			____directive_at_5,
			"missing-file",
			what,
			{__TS__SparseArraySpread(____array_3)}
		)
	end
	return ____exports
end

modules["kv.index"] = function()
	local ____exports = {}
	do
		local ____document = import("kv.document.document")
		____exports.parseDocument = ____document.parseDocument
	end
	do
		local ____load = import("kv.load")
		____exports.load = ____load.load
	end
	do
		local ____parse = import("kv.parse")
		____exports.parse = ____parse.parse
	end
	do
		local ____stringify = import("kv.stringify")
		____exports.stringify = ____stringify.stringify
	end
	return ____exports
end

modules["kv.layout"] = function()
	local ____exports = {}
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codePointAt = ____text.codePointAt
	local ____repeat = ____text["repeat"]
	local slice = ____text.slice
	local widthOf = ____text.widthOf
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local lineEnd = ____strings.lineEnd
	local nextLine = ____strings.nextLine
	____exports.TAB_WIDTH = 4
	--- The columns that the start of a line takes on screen.
	function ____exports.displayWidth(text)
		local ____end = endOf(text)
		local width = 0
		local at = FIRST
		while at < ____end do
			local point = codePointAt(text, at)
			width = width + (point == 9 and ____exports.TAB_WIDTH - width % ____exports.TAB_WIDTH or 1)
			at = at + widthOf(point)
		end
		return width
	end
	--- The tabs from `width` to `column`; one at least.
	function ____exports.tabsTo(column, width)
		return ____repeat(
			"\t",
			math.max(
				1,
				math.ceil((column - width) / ____exports.TAB_WIDTH)
			)
		)
	end
	--- The file's line end, going by its first.
	function ____exports.lineEndOf(text)
		local at = lineEnd(text, FIRST)
		return at == endOf(text) and "\n" or slice(
			text,
			at,
			nextLine(text, at) - 1
		)
	end
	return ____exports
end

modules["kv.legacy"] = function()
	local ____exports = {}
	local ____table = import("host.table.lua")
	local withMethods = ____table.withMethods
	local ____parse = import("kv.parse")
	local parse = ____parse.parse
	local ____stringify = import("kv.stringify")
	local writeKv = ____stringify.writeKv
	____exports.KV = withMethods({
		Parse = function(text) return parse(text) end,
		Dump = function(____table) return writeKv(____table, nil, true) end
	})
	return ____exports
end

modules["kv.load"] = function()
	local entriesOf = pairs
	local ____lualib = import("lualib_bundle")
	local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
	local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
	local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
	local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
	local ____exports = {}
	local ____engine = import("host.engine.lua")
	local engine = ____engine.engine
	local ____files = import("host.files.lua")
	local hasFiles = ____files.hasFiles
	local readFile = ____files.readFile
	local ____table = import("host.table.lua")
	local getKey = ____table.getKey
	local newLookup = ____table.newLookup
	local newNotes = ____table.newNotes
	local setKey = ____table.setKey
	local ____text = import("host.text.lua")
	local lowerAscii = ____text.lowerAscii
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____order = import("text.order")
	local noteKey = ____order.noteKey
	local readOrder = ____order.readOrder
	local ____shapes = import("text.shapes")
	local keysOf = ____shapes.keysOf
	local ____position = import("text.position")
	local failureAt = ____position.failureAt
	local ____strings = import("text.strings")
	local excerpt = ____strings.excerpt
	local ____engine = import("kv.engine")
	local loadThroughEngine = ____engine.loadThroughEngine
	local ____includes = import("kv.includes")
	local checkChain = ____includes.checkChain
	local findOnDisk = ____includes.findOnDisk
	local missingInclude = ____includes.missingInclude
	local pathBeside = ____includes.pathBeside
	local ____parse = import("kv.parse")
	local parseSource = ____parse.parseSource
	local parseSourceInOrder = ____parse.parseSourceInOrder
	local ____repeats = import("kv.repeats")
	local addRepeatable = ____repeats.addRepeatable
	local entriesInOrder = ____repeats.entriesInOrder
	local isRepeat = ____repeats.isRepeat
	local repeats = ____repeats.repeats
	local ____source = import("kv.source")
	local readKvSource = ____source.readKvSource
	local ____typed = import("kv.typed")
	local typedKv = ____typed.typedKv
	local function BASE_RULE(_, areBlocks)
		return areBlocks and "merge" or "ours"
	end
	--- The engine matches keys without regard to case. Kept from one merge to the next, since a file may have thousands.
	local spellingsByTable = newNotes()
	local function spellingsOf(____table)
		local spellings = spellingsByTable[____table]
		if spellings ~= nil then
			return spellings
		end
		spellings = newLookup()
		for key in entriesOf(____table) do
			spellings[lowerAscii(key)] = key
		end
		spellingsByTable[____table] = spellings
		return spellings
	end
	local function isBlock(value)
		return type(value) == "table" and not isRepeat(value)
	end
	--- Copies from `from`, which stays as it is because other files may include it too.
	local function merge(into, from, rule)
		local jobs = {{into = into, from = from, isCopy = false}}
		do
			local job = table.remove(jobs)
			while job ~= nil do
				local ____job_isCopy_0
				if job.isCopy then
					____job_isCopy_0 = nil
				else
					____job_isCopy_0 = spellingsOf(job.into)
				end
				local spellings = ____job_isCopy_0
				local order = readOrder[job.from]
				local keepsRepeats = repeats.areInUse and repeats.orders[job.from] ~= nil
				local added = newLookup()
				local newKeys = {}
				for ____, entry in ipairs(entriesInOrder(
					job.from,
					order or keysOf(job.from),
					isRepeat
				)) do
					local isExact = job.into[entry.key] ~= nil
					local key = isExact and entry.key or (spellings and spellings[lowerAscii(tostring(entry.key))] or entry.key)
					local ours = job.into[key]
					local theirs = entry.value
					local choice = (ours == nil or added[key] ~= nil) and "both" or rule(
						key,
						isBlock(ours) and isBlock(theirs)
					)
					if choice ~= "ours" then
						local value = theirs
						if type(theirs) == "table" then
							value = choice == "merge" and ours or ({})
							jobs[#jobs + 1] = {into = value, from = theirs, isCopy = choice ~= "merge"}
						end
						if ours == nil then
							if order ~= nil then
								noteKey(
									job.into,
									tostring(key)
								)
							end
							newKeys[#newKeys + 1] = key
							added[key] = true
						end
						if choice == "both" and (keepsRepeats or ours ~= nil) then
							addRepeatable(job.into, key, value)
						else
							job.into[key] = value
						end
					end
				end
				for ____, key in ipairs(newKeys) do
					if spellings ~= nil then
						spellings[lowerAscii(tostring(key))] = key
					end
				end
				job = table.remove(jobs)
			end
		end
	end
	local function isEmpty(____table)
		for key in entriesOf(____table) do
			return key == nil
		end
		return true
	end
	local function rootOf(____bindingPattern0)
		local root
		local ____table
		____table = ____bindingPattern0.table
		root = ____bindingPattern0.root
		local ____temp_5
		if root == nil then
			____temp_5 = nil
		else
			____temp_5 = ____table[root]
		end
		local block = ____temp_5
		if isRepeat(block) then
			return block[1]
		end
		return type(block) == "table" and block or ____table
	end
	--- Puts the other file's first root into ours, whatever their names; any further roots keep theirs.
	local function mergeFiles(ours, theirs, rule)
		if ours.root == nil and theirs.root ~= nil and isEmpty(ours.table) then
			ours.root = theirs.root
			ours.table[ours.root] = {}
		end
		local theirRoot = rootOf(theirs)
		merge(
			rootOf(ours),
			theirRoot,
			rule
		)
		if theirRoot == theirs.table then
			return
		end
		local others = {}
		for key in entriesOf(theirs.table) do
			if key ~= theirs.root then
				others[key] = theirs.table[key]
			end
		end
		merge(ours.table, others, rule)
	end
	function ____exports.loadWithIncludes(file, content, options, parseFile)
		local read = options.readFile or readFile
		local loaded = newLookup()
		local duplicates = options.duplicates or (options.schema == nil and "last" or "list")
		local loadOne
		loadOne = function(path, input, chain)
			local source = readKvSource(input, {file = #chain == 1 and (options.file or path) or path, encoding = options.encoding})
			local parsed = parseFile(source, options)
			for ____, name in ipairs({"#include", "#base"}) do
				for ____, directive in ipairs(__TS__ArrayFilter(
					parsed.directives,
					function(____, each) return each.name == name end
				)) do
					local named = pathBeside(path, directive.path)
					local target = options.readFile == nil and (findOnDisk(named, path) or named) or named
					checkChain(source, directive, target, chain)
					local other = loaded[target]
					if other == nil then
						local otherInput = read(target)
						if otherInput == nil then
							error(
								missingInclude(source, directive, target, chain),
								0
							)
						end
						local ____array_6 = __TS__SparseArrayNew(unpack(chain))
						__TS__SparseArrayPush(____array_6, target)
						other = loadOne(
							target,
							otherInput,
							{__TS__SparseArraySpread(____array_6)}
						)
						loaded[target] = other
					end
					local function appendRule(key, areBlocks)
						if duplicates == "list" then
							return "both"
						end
						if duplicates == "first" then
							return "ours"
						end
						if duplicates == "merge" and areBlocks then
							return "merge"
						end
						if duplicates ~= "error" then
							return "theirs"
						end
						error(
							failureAt(
								source,
								directive.at,
								"duplicate-key",
								target .. " repeats the key " .. excerpt(tostring(key))
							),
							0
						)
					end
					mergeFiles(parsed, other, name == "#base" and BASE_RULE or appendRule)
				end
			end
			return parsed
		end
		return loadOne(file, content, {file}).table
	end
	--- Reads a KV file with all that it names by `#base` and `#include`.
	function ____exports.load(path, options)
		if type(path) ~= "string" then
			error(
				failure("bad-argument", "the path must be a string"),
				0
			)
		end
		local settings = options or ({})
		local read = settings.readFile or (hasFiles() and readFile or nil)
		local content = read and read(path)
		if content ~= nil then
			local sources = {}
			local ____table = ____exports.loadWithIncludes(
				path,
				content,
				settings,
				function(source, given)
					sources[#sources + 1] = source
					return parseSource(source, given)
				end
			)
			if settings.schema == nil then
				return ____table
			end
			return typedKv(
				____table,
				sources,
				settings,
				function() return ____exports.loadWithIncludes(path, content, settings, parseSourceInOrder) end
			)
		end
		local ____temp_9
		if settings.readFile == nil then
			____temp_9 = loadThroughEngine(path, settings)
		else
			____temp_9 = nil
		end
		local ____table = ____temp_9
		if ____table ~= nil then
			return ____table
		end
		if read == nil and engine().LoadKeyValues == nil then
			error(
				failure("no-files", path .. ": there is neither io nor LoadKeyValues here; pass the option readFile"),
				0
			)
		end
		error(
			failure("missing-file", path .. ": no such file"),
			0
		)
	end
	return ____exports
end

modules["kv.mistakes.braces"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArraySplice = ____lualib.__TS__ArraySplice
	local ____exports = {}
	local ____text = import("host.text.lua")
	local codeAt = ____text.codeAt
	local ____chars = import("text.chars")
	local isBlank = ____chars.isBlank
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local excerpt = ____strings.excerpt
	local nextLine = ____strings.nextLine
	local skipWhile = ____strings.skipWhile
	local ____mistake = import("kv.mistakes.mistake")
	local missingBrace = ____mistake.missingBrace
	local unexpectedBrace = ____mistake.unexpectedBrace
	local ____tokens = import("kv.mistakes.tokens")
	local indentAt = ____tokens.indentAt
	local textOf = ____tokens.textOf
	--- Each repair is a pass over the file.
	local MAX_REPAIRS = 12
	local function linesUp(tokens, a, b)
		if a == nil or b == nil then
			return 0
		end
		return (tokens[a + 1].line == tokens[b + 1].line or tokens[a + 1].indent == tokens[b + 1].indent) and 1 or 0
	end
	--- Pairs the braces from the start of the file for `Open`, from its end for `Close`.
	local function pairBraces(tokens, firstRole)
		local blocks = {}
		local current
		do
			local step = 0
			while step < #tokens do
				local index = firstRole == 1 and step or #tokens - 1 - step
				local ____tokens_index_0 = tokens[index + 1]
				local role = ____tokens_index_0.role
				local leads = ____tokens_index_0.leads
				if role == firstRole then
					current = {first = index, parent = current, lines = {}, gain = 0}
					blocks[#blocks + 1] = current
				elseif current ~= nil and (role == 1 or role == 2) then
					current.second = index
					current = current.parent
				elseif current ~= nil and leads then
					local ____current_lines_1 = current.lines
					____current_lines_1[#____current_lines_1 + 1] = index
				end
				step = step + 1
			end
		end
		for ____, block in ipairs(blocks) do
			local parent = block.parent
			local first = block.first
			local second = block.second
			block.gain = (parent and parent.gain or 0) + linesUp(tokens, parent and parent.first, second) - linesUp(tokens, first, second)
		end
		return blocks
	end
	--- Whether the token is a key that its line leaves without a value.
	local function isLoneKey(tokens, index)
		if index < 0 then
			return false
		end
		local count = 0
		do
			local at = index
			while at >= 0 and tokens[at + 1].role == 0 do
				count = count + 1
				if tokens[at + 1].leads then
					break
				end
				at = at - 1
			end
		end
		return count % 2 == 1 or tokens[index + 1].role == 3
	end
	--- How many of a block's lines are its own, going by where their indentation falls back.
	local function ownLineCount(tokens, block)
		local best = 0
		local bestScore = 0
		local score = 0
		do
			local count = 1
			while count <= #block.lines do
				score = score + (tokens[block.lines[count] + 1].indent > tokens[block.first + 1].indent and 1 or -1)
				if score > bestScore then
					best = count
					bestScore = score
				end
				count = count + 1
			end
		end
		return best
	end
	--- The line after a block's last token and the comments that are indented as part of it.
	local function placeOfCloser(text, last, limit, indent)
		local place = nextLine(text, last["end"])
		do
			local at = place
			while at < limit do
				if codeAt(
					text,
					skipWhile(text, at, isBlank)
				) == 47 then
					if indentAt(text, at) <= indent then
						break
					end
					place = nextLine(text, at)
				end
				at = nextLine(text, at)
			end
		end
		return math.min(place, limit)
	end
	local function insert(tokens, index, role, indent)
		local ____tokens_index_6 = tokens[index]
		local ____end = ____tokens_index_6["end"]
		local lastLine = ____tokens_index_6.lastLine
		__TS__ArraySplice(tokens, index, 0, {
			role = role,
			start = ____end,
			["end"] = ____end,
			line = lastLine,
			lastLine = lastLine,
			indent = indent,
			leads = false
		})
	end
	local function looksStray(tokens, ____bindingPattern0, ownLines, fallsBack)
		local parent
		local first
		first = ____bindingPattern0.first
		parent = ____bindingPattern0.parent
		if isLoneKey(tokens, first - 1) then
			local ____opt_7 = tokens[first + 1 + 1]
			local isDoubled = (____opt_7 and ____opt_7.role) == 1
			return isDoubled and linesUp(tokens, first - 1, first + 1) > linesUp(tokens, first - 1, first)
		end
		if parent ~= nil then
			return not fallsBack
		end
		local ____temp_12 = ownLines == 0
		if ____temp_12 then
			local ____temp_11 = first > 0
			if not ____temp_11 then
				local ____opt_9 = tokens[3]
				____temp_11 = (____opt_9 and ____opt_9.role) == 1 and tokens[3].leads
			end
			____temp_12 = ____temp_11
		end
		return ____temp_12
	end
	local function repairSurplusOpener(text, tokens)
		local best = {score = -math.huge, opener = 0, isStray = false, cut = 0}
		for ____, block in ipairs(pairBraces(tokens, 1)) do
			local first = block.first
			local second = block.second
			local lines = block.lines
			local own = ownLineCount(tokens, block)
			local fallsBack = own > 0 and own < #lines
			local isStray = looksStray(tokens, block, own, fallsBack)
			local isFlat = own == 0 and #lines > 0 and second ~= nil
			local evidence = 0
			if isStray then
				evidence = 0.8
			elseif fallsBack then
				evidence = 0.6
			elseif second == nil then
				evidence = 0.4
			elseif isFlat then
				evidence = 0.2
			end
			if block.gain + evidence >= best.score then
				local cut = (fallsBack or isFlat) and lines[own + 1] or (second or #tokens)
				best = {score = block.gain + evidence, opener = first, isStray = isStray, cut = cut}
			end
		end
		local opener = tokens[best.opener + 1]
		if best.isStray then
			__TS__ArraySplice(tokens, best.opener, 1)
			return unexpectedBrace(opener.start, "{")
		end
		local limit = best.cut < #tokens and tokens[best.cut + 1].start or endOf(text)
		local at = placeOfCloser(text, tokens[best.cut], limit, opener.indent)
		local name = isLoneKey(tokens, best.opener - 1) and excerpt(textOf(text, tokens[best.opener])) or "the block"
		insert(tokens, best.cut, 2, opener.indent)
		return missingBrace(
			at,
			"}",
			"close " .. name .. ", opened on line " .. tostring(opener.line)
		)
	end
	--- Whether a key stands alone above what is laid out as its block.
	local function lacksOpener(tokens, index)
		local key = tokens[index + 1]
		local next = tokens[index + 1 + 1]
		if key.role ~= 0 or not next.leads or next.role == 1 or not isLoneKey(tokens, index) then
			return false
		end
		return next.role ~= 2 or next.indent >= key.indent
	end
	local function repairSurplusCloser(text, tokens)
		local loneKey
		do
			local index = #tokens - 2
			while index >= 0 do
				if lacksOpener(tokens, index) then
					local isConvincing = tokens[index + 1 + 1].indent > tokens[index + 1].indent or tokens[index + 1 + 1].role == 2
					if isConvincing or loneKey == nil then
						loneKey = index
					end
				end
				index = index - 1
			end
		end
		if loneKey ~= nil then
			local key = tokens[loneKey + 1]
			local at = math.min(
				nextLine(text, key["end"]),
				tokens[loneKey + 1 + 1].start
			)
			insert(tokens, loneKey + 1, 1, key.indent)
			return missingBrace(
				at,
				"{",
				"open " .. excerpt(textOf(text, key))
			)
		end
		local best = {score = -math.huge, closer = 0}
		for ____, ____value in ipairs(pairBraces(tokens, 2)) do
			local first = ____value.first
			local gain = ____value.gain
			local ____tokens_index_13 = tokens[first + 1]
			local indent = ____tokens_index_13.indent
			local leads = ____tokens_index_13.leads
			local isAboveDeeper = first + 1 < #tokens and tokens[first + 1 + 1].indent > indent
			local isBelowShallower = first > 0 and tokens[first].role ~= 1 and tokens[first].indent <= indent
			local ____opt_14 = tokens[first + 1 + 1]
			local isBeforeLevelCloser = (____opt_14 and ____opt_14.role) == 2 and tokens[first + 1 + 1].indent == indent
			local score = gain
			if isAboveDeeper then
				score = score + 0.6
			elseif isBelowShallower or not leads then
				score = score + 0.4
			elseif isBeforeLevelCloser then
				score = score + 0.2
			end
			if score > best.score then
				best = {score = score, closer = first}
			end
		end
		return unexpectedBrace(
			__TS__ArraySplice(tokens, best.closer, 1)[1].start,
			"}"
		)
	end
	--- Mends `tokens` until their braces balance.
	function ____exports.repairBraces(text, tokens)
		local surplus = 0
		for ____, ____value in ipairs(tokens) do
			local role = ____value.role
			if role == 1 then
				surplus = surplus + 1
			elseif role == 2 then
				surplus = surplus - 1
			end
		end
		local mistakes = {}
		while #mistakes < math.min(
			math.abs(surplus),
			MAX_REPAIRS
		) do
			mistakes[#mistakes + 1] = surplus > 0 and repairSurplusOpener(text, tokens) or repairSurplusCloser(text, tokens)
		end
		return mistakes
	end
	return ____exports
end

modules["kv.mistakes.find"] = function()
	local ____exports = {}
	local ____table = import("host.table.lua")
	local sortBy = ____table.sortBy
	local ____position = import("text.position")
	local locator = ____position.locator
	local ____braces = import("kv.mistakes.braces")
	local repairBraces = ____braces.repairBraces
	local ____pairs = import("kv.mistakes.pairs")
	local findLostValues = ____pairs.findLostValues
	local ____tokens = import("kv.mistakes.tokens")
	local readTokens = ____tokens.readTokens
	--- Every mistake that the layout points at, each once, in the order of the text; and the tokens, mended.
	function ____exports.findMistakes(text, escapes)
		local found = {}
		local tokens = readTokens(text, escapes, found)
		for ____, mistake in ipairs(repairBraces(text, tokens)) do
			found[#found + 1] = mistake
		end
		for ____, mistake in ipairs(findLostValues(text, tokens)) do
			found[#found + 1] = mistake
		end
		sortBy(
			found,
			function(a, b) return a.at < b.at or a.at == b.at and a.what < b.what end
		)
		local positionOf = locator(text)
		local mistakes = {}
		local lastLine = 0
		for ____, mistake in ipairs(found) do
			local ____positionOf_result_0 = positionOf(mistake.at)
			local line = ____positionOf_result_0.line
			if line > lastLine then
				mistakes[#mistakes + 1] = mistake
			end
			lastLine = line
		end
		return {mistakes = mistakes, tokens = tokens}
	end
	return ____exports
end

modules["kv.mistakes.mistake"] = function()
	local ____exports = {}
	local ____strings = import("text.strings")
	local excerpt = ____strings.excerpt
	function ____exports.missingValue(at, key)
		return {
			at = at,
			code = "missing-value",
			what = "the key " .. excerpt(key) .. " has no value"
		}
	end
	function ____exports.missingQuote(at)
		return {at = at, code = "missing-quote", what = "a quote is missing on this line"}
	end
	function ____exports.missingBrace(at, brace, purpose)
		return {at = at, code = "missing-brace", what = "a \"" .. brace .. "\" is missing here, to " .. purpose}
	end
	function ____exports.unexpectedBrace(at, brace)
		return {at = at, code = "unexpected-brace", what = "this \"" .. brace .. "\" is one too many"}
	end
	function ____exports.badCondition(at, condition)
		return {
			at = at,
			code = "bad-condition",
			what = excerpt(condition) .. " is not a condition such as [$WIN32 && !$X360]"
		}
	end
	function ____exports.misplacedCondition(at)
		return {at = at, code = "bad-condition", what = "a condition must follow a value, or stand between a key and its block"}
	end
	return ____exports
end

modules["kv.mistakes.pairs"] = function()
	local ____exports = {}
	local ____mistake = import("kv.mistakes.mistake")
	local missingValue = ____mistake.missingValue
	local ____tokens = import("kv.mistakes.tokens")
	local textOf = ____tokens.textOf
	--- Checks the texts from `first` up to `end`, which stand between two braces.
	local function checkRun(text, tokens, first, ____end, mistakes)
		local stop = ____end < #tokens and tokens[____end + 1].role or 2
		local addsUp = (____end - first) % 2 == (stop == 1 and 1 or 0)
		local index = first
		while index < ____end do
			local key = tokens[index + 1]
			local isLost = stop ~= 1
			if index + 1 < ____end then
				local next = tokens[index + 1 + 1]
				local ____temp_0
				if index + 2 < ____end then
					____temp_0 = not tokens[index + 2 + 1].leads
				else
					____temp_0 = stop == 1
				end
				local startsEntry = ____temp_0
				local isLevel = key.leads and next.indent == key.indent
				isLost = next.leads and startsEntry and (isLevel or not addsUp)
			end
			if isLost then
				mistakes[#mistakes + 1] = missingValue(
					key.start,
					textOf(text, key)
				)
			end
			index = index + (isLost and 1 or 2)
		end
	end
	--- Finds the keys that have no value, by the line breaks.
	function ____exports.findLostValues(text, tokens)
		local mistakes = {}
		local first = 0
		do
			local index = 0
			while index <= #tokens do
				if index == #tokens or tokens[index + 1].role ~= 0 then
					checkRun(
						text,
						tokens,
						first,
						index,
						mistakes
					)
					first = index + 1
				end
				index = index + 1
			end
		end
		return mistakes
	end
	return ____exports
end

modules["kv.mistakes.tokens"] = function()
	local ____exports = {}
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codeAt = ____text.codeAt
	local find = ____text.find
	local slice = ____text.slice
	local ____chars = import("text.chars")
	local isBlank = ____chars.isBlank
	local isLineBreak = ____chars.isLineBreak
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local hasAt = ____strings.hasAt
	local lineEnd = ____strings.lineEnd
	local lineStart = ____strings.lineStart
	local skipBackWhile = ____strings.skipBackWhile
	local skipWhile = ____strings.skipWhile
	local split = ____strings.split
	local ____layout = import("kv.layout")
	local displayWidth = ____layout.displayWidth
	local ____conditions = import("kv.conditions")
	local isWellFormed = ____conditions.isWellFormed
	local ____scanner = import("kv.scanner")
	local newScanner = ____scanner.newScanner
	local scan = ____scanner.scan
	local ____mistake = import("kv.mistakes.mistake")
	local badCondition = ____mistake.badCondition
	local misplacedCondition = ____mistake.misplacedCondition
	local missingQuote = ____mistake.missingQuote
	function ____exports.indentAt(text, start)
		return displayWidth(slice(
			text,
			start,
			skipWhile(text, start, isBlank) - 1
		))
	end
	function ____exports.textOf(text, token)
		local inset = codeAt(text, token.start) == 34 and 1 or 0
		return slice(text, token.start + inset, token["end"] - 1 - inset)
	end
	--- Whether the quote that ends a string of several lines is more likely the opening quote of the next string.
	local function endsOnOpeningQuote(text, ____end)
		if ____end == endOf(text) then
			return false
		end
		local next = codeAt(text, ____end)
		local isDelimiter = next == 123 or next == 125 or next == 91
		if next > 32 and not isDelimiter and not hasAt(text, ____end, "//") then
			return true
		end
		if not isLineBreak(codeAt(
			text,
			skipBackWhile(text, ____end - 1, isBlank) - 1
		)) then
			return false
		end
		return #split(
			slice(
				text,
				____end,
				lineEnd(text, ____end) - 1
			),
			"\""
		) % 2 == 0
	end
	function ____exports.readTokens(text, escapes, mistakes)
		local scanner = newScanner(text, escapes)
		local tokens = {}
		local counted = FIRST
		local nextClose = FIRST
		local line = 1
		local indent = ____exports.indentAt(text, FIRST)
		local function lineOf(target)
			local begin
			while counted < target do
				local code = codeAt(text, counted)
				counted = counted + 1
				if code == 10 or code == 13 and codeAt(text, counted) ~= 10 then
					line = line + 1
					begin = counted
				end
			end
			if begin ~= nil then
				indent = ____exports.indentAt(text, begin)
			end
			return line
		end
		local function add(role, start, ____end)
			local firstLine = lineOf(start)
			local leads = #tokens == 0 or tokens[#tokens].lastLine < firstLine
			tokens[#tokens + 1] = {
				role = role,
				start = start,
				["end"] = ____end,
				line = firstLine,
				lastLine = firstLine,
				indent = indent,
				leads = leads
			}
		end
		--- Replaces the line of `quote` by its free-standing braces, and goes on after it.
		local function setLineAside(quote)
			local from = quote
			while #tokens > 0 and tokens[#tokens].line == line do
				local ____opt_0 = table.remove(tokens)
				from = ____opt_0 and ____opt_0.start or from
			end
			mistakes[#mistakes + 1] = missingQuote(quote)
			local ____end = lineEnd(text, quote)
			local at = from
			while at < ____end and not hasAt(text, at, "//") do
				local wordEnd = skipWhile(
					text,
					at,
					function(code) return code > 32 end
				)
				local word = slice(text, at, wordEnd - 1)
				if word == "{" then
					add(1, at, wordEnd)
				else
					add(word == "}" and 2 or 3, at, wordEnd)
				end
				at = skipWhile(
					text,
					wordEnd,
					function(code) return code <= 32 end
				)
			end
			scanner["end"] = ____end
		end
		while scan(scanner) ~= 0 do
			local kind = scanner.kind
			local start = scanner.start
			local ____end = scanner["end"]
			lineOf(start)
			if kind == 3 or kind == 4 then
				add(kind == 3 and 1 or 2, start, ____end)
			elseif kind == 5 then
				local condition = slice(text, start, ____end - 1)
				local previous = #tokens > 0 and tokens[#tokens].role or 1
				if not isWellFormed(condition) then
					mistakes[#mistakes + 1] = badCondition(start, condition)
				elseif previous == 1 or previous == 2 then
					mistakes[#mistakes + 1] = misplacedCondition(start)
				end
			elseif kind == 7 then
				setLineAside(start)
			elseif kind == 6 then
				if hasAt(text, start, "/*") and start >= nextClose then
					nextClose = find(text, "*/", start + 2, true) or endOf(text)
				end
				local spansLines = hasAt(text, start, "/*") and nextClose > ____end and nextClose < endOf(text)
				if spansLines and not hasAt(
					text,
					skipWhile(
						text,
						lineStart(text, nextClose),
						isBlank
					),
					"/"
				) then
					mistakes[#mistakes + 1] = {at = start, code = "block-comment", what = "KV has no /* */; put // before each line instead"}
					scanner["end"] = nextClose + 2
				end
			else
				local at = start
				while at < ____end and not isLineBreak(codeAt(text, at)) do
					at = at + 1
				end
				if at < ____end and endsOnOpeningQuote(text, ____end) then
					setLineAside(start)
				else
					add(0, start, ____end)
					tokens[#tokens].lastLine = lineOf(____end)
				end
			end
		end
		return tokens
	end
	return ____exports
end

modules["kv.parse"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
	local __TS__ArrayIsArray = ____lualib.__TS__ArrayIsArray
	local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
	local ____exports = {}
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____numbers = import("text.numbers")
	local isInteger = ____numbers.isInteger
	local ____sniff = import("text.sniff")
	local isKv3 = ____sniff.isKv3
	local ____fast = import("kv.fast")
	local readFast = ____fast.readFast
	local ____source = import("kv.source")
	local readKvSource = ____source.readKvSource
	local ____tree = import("kv.tree")
	local readTree = ____tree.readTree
	local ____typed = import("kv.typed")
	local typedKv = ____typed.typedKv
	local ____values = import("kv.values")
	local toValues = ____values.toValues
	function ____exports.checkOptions(options)
		local ____options_0 = options
		local duplicates = ____options_0.duplicates
		local maxDepth = ____options_0.maxDepth
		local conditions = ____options_0.conditions
		if duplicates ~= nil and not __TS__ArrayIncludes({
			"last",
			"first",
			"merge",
			"list",
			"error"
		}, duplicates) then
			error(
				failure("bad-argument", "duplicates must be \"last\", \"first\", \"merge\", \"list\" or \"error\""),
				0
			)
		end
		if maxDepth ~= nil and (not isInteger(maxDepth) or maxDepth < 0) then
			error(
				failure("bad-argument", "maxDepth must be a whole number"),
				0
			)
		end
		if conditions ~= nil and not __TS__ArrayIsArray(conditions) then
			error(
				failure("bad-argument", "conditions must be a list of symbols, such as \"WIN32\""),
				0
			)
		end
	end
	--- A schema gets every value as it is spelt, and every repeat.
	local function forReader(given)
		return given.schema == nil and given or __TS__ObjectAssign({}, given, {numbers = false, duplicates = given.duplicates or "list"})
	end
	function ____exports.parseSource(source, given)
		____exports.checkOptions(given)
		local options = forReader(given)
		local isPlain = (given.duplicates or "last") == "last" and not isKv3(source.text)
		local ____isPlain_1
		if isPlain then
			____isPlain_1 = readFast(source.text, options)
		else
			____isPlain_1 = nil
		end
		return ____isPlain_1 or toValues(
			source,
			readTree(source, options),
			options
		)
	end
	--- Slower, and notes the order of each block's keys.
	function ____exports.parseSourceInOrder(source, given)
		local options = forReader(given)
		return toValues(
			source,
			readTree(source, options),
			options,
			true
		)
	end
	--- Reads KV text: every root under its name, an anonymous root's entries directly. Only `load` follows `#base`.
	function ____exports.parse(text, options)
		local source = readKvSource(text, options)
		local ____exports_parseSource_result_2 = ____exports.parseSource(source, options or ({}))
		local ____table = ____exports_parseSource_result_2.table
		if (options and options.schema) == nil then
			return ____table
		end
		return typedKv(
			____table,
			{source},
			options,
			function() return ____exports.parseSourceInOrder(source, options).table end
		)
	end
	return ____exports
end

modules["kv.repeats"] = function()
	local ____exports = {}
	local ____lasting = import("host.lasting.lua")
	local lasting = ____lasting.lasting
	local ____table = import("host.table.lua")
	local getKey = ____table.getKey
	local newLookup = ____table.newLookup
	local newNotes = ____table.newNotes
	local setKey = ____table.setKey
	function ____exports.isRepeat(value)
		return ____exports.repeats.areInUse and type(value) == "table" and ____exports.repeats.lists[value] ~= nil
	end
	--- The same, with no note of the order.
	function ____exports.addValue(____table, key, value)
		local earlier = ____table[key]
		____exports.repeats.areInUse = true
		if ____exports.isRepeat(earlier) then
			earlier[#earlier + 1] = value
		elseif earlier == nil then
			____table[key] = value
		else
			local list = {earlier, value}
			____exports.repeats.lists[list] = true
			____table[key] = list
		end
	end
	____exports.repeats = lasting(
		"repeats",
		{
			areInUse = false,
			orders = newNotes(),
			lists = newNotes()
		}
	)
	--- Sets the key, or adds to the list of its values.
	function ____exports.addRepeatable(____table, key, value)
		local order = ____exports.repeats.orders[____table]
		if order == nil then
			____exports.repeats.orders[____table] = {key}
		else
			order[#order + 1] = key
		end
		____exports.addValue(____table, key, value)
	end
	--- The entries in the order in which they were read, and then those of `keys` that were added since.
	function ____exports.entriesInOrder(____table, keys, isList)
		local entries = {}
		local taken = newLookup()
		local function takeNext(key)
			local whole = ____table[key]
			local index = taken[tostring(key)] or 0
			local values = isList(whole) and whole or ({whole})
			local value = values[index + 1]
			if value == nil then
				return false
			end
			taken[tostring(key)] = index + 1
			entries[#entries + 1] = {key = key, value = value}
			return true
		end
		for ____, key in ipairs(____exports.repeats.orders[____table] or ({})) do
			takeNext(key)
		end
		for ____, key in ipairs(keys) do
			while takeNext(key) do
			end
		end
		return entries
	end
	return ____exports
end

modules["kv.scanner"] = function()
	local ____exports = {}
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local charSet = ____text.charSet
	local codeAt = ____text.codeAt
	local findAny = ____text.findAny
	local lowerAscii = ____text.lowerAscii
	local slice = ____text.slice
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local lineEnd = ____strings.lineEnd
	local ____escapes = import("kv.escapes")
	local closingQuote = ____escapes.closingQuote
	local unescape = ____escapes.unescape
	local CONDITION_END = charSet("]\n\r")
	function ____exports.newScanner(text, escapes)
		return {
			text = text,
			escapes = escapes,
			kind = 0,
			start = FIRST,
			["end"] = FIRST
		}
	end
	function ____exports.bareEnd(text, from)
		local ____end = #text + FIRST
		local at = from
		while at < ____end do
			local code = codeAt(text, at)
			if code <= 32 or code == 34 or code == 123 or code == 125 then
				break
			end
			at = at + 1
		end
		return at
	end
	function ____exports.scan(scanner)
		local text = scanner.text
		local textEnd = endOf(text)
		local start = scanner["end"]
		while start < textEnd and codeAt(text, start) <= 32 do
			start = start + 1
		end
		local code = codeAt(text, start)
		local ____end = start + 1
		local kind
		if start >= textEnd then
			kind = 0
			____end = start
		elseif code == 34 then
			local quote = closingQuote(text, start + 1, scanner.escapes)
			kind = quote == nil and 7 or 1
			____end = quote == nil and textEnd or quote + 1
		elseif code == 123 then
			kind = 3
		elseif code == 125 then
			kind = 4
		elseif code == 47 then
			kind = 6
			____end = lineEnd(text, start)
		elseif code == 91 then
			kind = 5
			____end = findAny(text, CONDITION_END, start) or textEnd
			if codeAt(text, ____end) == 93 then
				____end = ____end + 1
			end
		else
			kind = 2
			____end = ____exports.bareEnd(text, start)
		end
		scanner.kind = kind
		scanner.start = start
		scanner["end"] = ____end
		return kind
	end
	--- The value of a quoted or bare token.
	function ____exports.tokenValue(scanner)
		local ____scanner_0 = scanner
		local text = ____scanner_0.text
		local start = ____scanner_0.start
		local ____end = ____scanner_0["end"]
		if scanner.kind ~= 1 then
			return slice(text, start, ____end - 1)
		end
		return unescape(
			slice(text, start + 1, ____end - 2),
			scanner.escapes
		)
	end
	function ____exports.directiveName(key)
		if codeAt(key, FIRST) ~= 35 or #key > 8 then
			return nil
		end
		local name = lowerAscii(key)
		return (name == "#base" or name == "#include") and name or nil
	end
	return ____exports
end

modules["kv.source"] = function()
	local ____exports = {}
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local ____position = import("text.position")
	local failureAt = ____position.failureAt
	local ____sniff = import("text.sniff")
	local isBinaryKv = ____sniff.isBinaryKv
	local ____source = import("text.source")
	local readSource = ____source.readSource
	function ____exports.refuseBinaryKv(input, file)
		if isBinaryKv(input) then
			error(
				failureAt({text = "", file = file or "<text>"}, FIRST, "wrong-format", "this is binary KV; only text KV can be read"),
				0
			)
		end
	end
	--- Binary KV would pass for UTF-16.
	function ____exports.readKvSource(input, options)
		____exports.refuseBinaryKv(input, options and options.file)
		return readSource(input, options)
	end
	return ____exports
end

modules["kv.stringify"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local ____exports = {}
	local withoutLast
	local ____number = import("host.number.lua")
	local spellNumber = ____number.spellNumber
	local ____table = import("host.table.lua")
	local describeValue = ____table.describeValue
	local isPlain = ____table.isPlain
	local listLength = ____table.listLength
	local newLookup = ____table.newLookup
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local ____repeat = ____text["repeat"]
	local slice = ____text.slice
	local ____limits = import("host.limits")
	local MAX_DEPTH = ____limits.MAX_DEPTH
	local ____numbers = import("text.numbers")
	local isFiniteNumber = ____numbers.isFiniteNumber
	local ____schema = import("text.schema")
	local applySchema = ____schema.applySchema
	local shapeOf = ____schema.shapeOf
	local ____shapes = import("text.shapes")
	local itemLabel = ____shapes.itemLabel
	local keysOf = ____shapes.keysOf
	local ____strings = import("text.strings")
	local excerpt = ____strings.excerpt
	local sliceFrom = ____strings.sliceFrom
	local ____writer = import("text.writer")
	local enter = ____writer.enter
	local finish = ____writer.finish
	local newWriter = ____writer.newWriter
	local put = ____writer.put
	local putFive = ____writer.putFive
	local putThree = ____writer.putThree
	local refusal = ____writer.refusal
	local remember = ____writer.remember
	local ____escapes = import("kv.escapes")
	local codedEscape = ____escapes.codedEscape
	local escape = ____escapes.escape
	local ____fields = import("kv.fields")
	local shapeFinder = ____fields.shapeFinder
	local ____repeats = import("kv.repeats")
	local entriesInOrder = ____repeats.entriesInOrder
	local isRepeat = ____repeats.isRepeat
	local repeats = ____repeats.repeats
	local ____scanner = import("kv.scanner")
	local directiveName = ____scanner.directiveName
	function withoutLast(text)
		return slice(text, FIRST, #text + FIRST - 2)
	end
	--- Writes `data` as the top level of a file, or as one anonymous root.
	function ____exports.writeKv(data, options, isAnonymous, margin)
		local writeTable
		local writer = newWriter()
		local keys = writer.keys
		local spellings = writer.spellings
		local isPretty = (options and options.pretty) ~= false
		local repeatsAll = (options and options.duplicates) == "list"
		local escapes = options and options.escapes
		local lineEnd = isPretty and (margin and margin.lineEnd or "\n") or " "
		local step = isPretty and (margin and margin.step or "\t") or ""
		local outer = isPretty and (margin and margin.indent or "") or ""
		local gap = isPretty and "\t\t\"" or " \""
		local valueEnd = "\"" .. lineEnd
		local indents = {}
		local openings = {}
		local findShape = shapeFinder(escapes)
		local function spell(value, depth)
			if type(value) == "string" then
				local body = escape(value, escapes)
				if body ~= nil then
					return body
				end
				error(
					refusal(writer, depth, "unsupported-value", "KV without escapes cannot hold a quote or a carriage return"),
					0
				)
			end
			if type(value) == "boolean" then
				return value and "1" or "0"
			end
			if type(value) == "number" and isFiniteNumber(value) then
				return spellNumber(value)
			end
			local what = type(value) == "number" and "infinity or NaN" or describeValue(value)
			error(
				refusal(writer, depth, "unsupported-value", "KV cannot hold " .. what .. "; serialize keeps more kinds of data"),
				0
			)
		end
		local function fieldsOf(____table, depth)
			local shape = findShape(____table)
			if shape ~= nil and shape.twin == nil then
				return shape.fields
			end
			for ____, key in ipairs(keysOf(____table)) do
				if type(key) ~= "string" and type(key) ~= "number" then
					error(
						refusal(
							writer,
							depth,
							"unsupported-key",
							"a KV key cannot be " .. describeValue(key)
						),
						0
					)
				end
				spell(key, depth)
			end
			error(
				refusal(
					writer,
					depth,
					"duplicate-key",
					excerpt(shape and shape.twin or "") .. " is a key twice, once as a number"
				),
				0
			)
		end
		--- A top-level "#base" that is data must not read as a directive.
		local function topLabel(____bindingPattern0, value)
			local label
			local name
			local key
			key = ____bindingPattern0.key
			name = ____bindingPattern0.name
			label = ____bindingPattern0.label
			keys[1] = key
			if isAnonymous or isPlain(value) or directiveName(name) == nil then
				return label
			end
			if escapes == false then
				error(
					refusal(writer, 1, "unsupported-key", "without escapes this would be a directive"),
					0
				)
			end
			return "\"" .. codedEscape("#") .. sliceFrom(name, FIRST + 1) .. "\""
		end
		local function writeEntry(label, value, depth, indent)
			if type(value) == "number" and isFiniteNumber(value) then
				putFive(
					writer,
					indent,
					label,
					gap,
					spellNumber(value),
					valueEnd
				)
			elseif isPlain(value) then
				putThree(writer, indent, label, openings[depth + 1])
				writeTable(value, depth + 1)
				putThree(writer, indent, "}", lineEnd)
			else
				putFive(
					writer,
					indent,
					label,
					gap,
					remember(
						writer,
						value,
						spell(value, depth + 1)
					),
					valueEnd
				)
			end
		end
		local function isList(value)
			return isRepeat(value) or repeatsAll and isPlain(value) and (listLength(value) or 0) > 0
		end
		local function writeRepeats(____table, depth, indent)
			local fields = fieldsOf(____table, depth)
			local named = newLookup()
			for ____, field in ipairs(fields) do
				named[field.name] = field
			end
			for ____, ____value in ipairs(entriesInOrder(
				____table,
				__TS__ArrayMap(
					fields,
					function(____, field) return field.key end
				),
				isList
			)) do
				local key = ____value.key
				local value = ____value.value
				local field = named[type(key) == "number" and spellNumber(key) or key]
				keys[depth + 1] = key
				writeEntry(
					depth == 0 and topLabel(field, value) or field.label,
					value,
					depth,
					indent
				)
			end
		end
		writeTable = function(____table, depth)
			enter(writer, ____table, depth, isAnonymous and MAX_DEPTH or MAX_DEPTH + 1)
			if indents[depth + 1] == nil then
				indents[depth + 1] = outer .. ____repeat(step, isAnonymous and depth + 1 or depth)
				openings[depth + 1] = lineEnd .. indents[depth + 1] .. "{" .. lineEnd
			end
			local indent = indents[depth + 1]
			local length = listLength(____table)
			local hasRepeats = repeatsAll or repeats.areInUse and repeats.orders[____table] ~= nil
			if hasRepeats and length == nil then
				return writeRepeats(____table, depth, indent)
			end
			local fields = length == nil and fieldsOf(____table, depth) or nil
			local count = length or #fields
			do
				local index = 0
				while index < count do
					local key = index + 1
					local label
					local value
					if fields == nil then
						label = itemLabel(index)
						value = ____table[index + 1]
					else
						local field = fields[index + 1]
						key = field.key
						value = ____table[key]
						label = field.label
						if depth == 0 then
							label = topLabel(field, value)
						end
					end
					local spelling = spellings[value]
					if spelling ~= nil then
						putFive(
							writer,
							indent,
							label,
							gap,
							spelling,
							valueEnd
						)
					elseif value ~= nil or fields == nil then
						keys[depth + 1] = key
						writeEntry(label, value, depth, indent)
					end
					index = index + 1
				end
			end
		end
		if not isPlain(data) then
			error(
				refusal(
					writer,
					0,
					"unsupported-value",
					"expected a table, but got " .. describeValue(data)
				),
				0
			)
		end
		if isAnonymous then
			put(writer, "{" .. lineEnd)
		end
		writeTable(data, 0)
		if isAnonymous then
			put(writer, outer .. "}" .. (margin == nil and lineEnd or ""))
		end
		return (isPretty or margin ~= nil) and finish(writer) or withoutLast(finish(writer))
	end
	--- Writes KV in Valve's layout, keys sorted. Numbers are spelt exactly, booleans as 1 and 0, lists from "1".
	function ____exports.stringify(data, options)
		local schema = options and options.schema
		local ____exports_writeKv_17 = ____exports.writeKv
		local ____temp_16
		if schema == nil then
			____temp_16 = data
		else
			____temp_16 = shapeOf(schema).write(applySchema(schema, data, {mode = "writing"}))
		end
		return ____exports_writeKv_17(____temp_16, options, false)
	end
	return ____exports
end

modules["kv.tree"] = function()
	local ____exports = {}
	local pathValue
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codeAt = ____text.codeAt
	local slice = ____text.slice
	local ____chars = import("text.chars")
	local isBlank = ____chars.isBlank
	local ____limits = import("host.limits")
	local MAX_DEPTH = ____limits.MAX_DEPTH
	local ____position = import("text.position")
	local failureAt = ____position.failureAt
	local tooDeepAt = ____position.tooDeepAt
	local ____sniff = import("text.sniff")
	local isKv3 = ____sniff.isKv3
	local opensLikeJson = ____sniff.opensLikeJson
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local hasAt = ____strings.hasAt
	local skipWhile = ____strings.skipWhile
	local ____conditions = import("kv.conditions")
	local isWellFormed = ____conditions.isWellFormed
	local ____find = import("kv.mistakes.find")
	local findMistakes = ____find.findMistakes
	local ____mistake = import("kv.mistakes.mistake")
	local badCondition = ____mistake.badCondition
	local misplacedCondition = ____mistake.misplacedCondition
	local missingBrace = ____mistake.missingBrace
	local ____mistake = import("kv.mistakes.mistake")
	local missingQuote = ____mistake.missingQuote
	local missingValue = ____mistake.missingValue
	local unexpectedBrace = ____mistake.unexpectedBrace
	local ____scanner = import("kv.scanner")
	local directiveName = ____scanner.directiveName
	local newScanner = ____scanner.newScanner
	local scan = ____scanner.scan
	local tokenValue = ____scanner.tokenValue
	function pathValue(text, kind, start, ____end)
		return kind == 1 and slice(text, start + 1, ____end - 2) or slice(text, start, ____end - 1)
	end
	--- With `isStrict`, a file that the grammar allows is still refused if its layout shows lost values.
	function ____exports.readTree(source, options, isStrict)
		local text = source.text
		if isKv3(text) then
			error(
				failureAt(source, FIRST, "wrong-format", "this is KV3, not KV; read it with kv3.parse"),
				0
			)
		end
		if opensLikeJson(text) then
			error(
				failureAt(source, FIRST, "wrong-format", "this is JSON, not KV; read it with json.parse"),
				0
			)
		end
		local maxDepth = options.maxDepth or MAX_DEPTH
		local scanner = newScanner(text, options.escapes)
		local function toFailure(mistake)
			return failureAt(source, mistake.at, mistake.code, mistake.what)
		end
		local function refuse(seen)
			return toFailure(findMistakes(text, options.escapes).mistakes[1] or seen)
		end
		local roots = {}
		local open = {}
		local siblings = roots
		local pending
		local lastPair
		local isSuspect = false
		local function add(kind, key)
			local start = scanner.start
			local ____end = scanner["end"]
			local node = {
				kind = kind,
				key = key,
				start = start,
				keyEnd = ____end,
				valueStart = start,
				valueEnd = ____end,
				["end"] = ____end
			}
			siblings[#siblings + 1] = node
			return node
		end
		while scan(scanner) ~= 0 do
			local kind = scanner.kind
			local start = scanner.start
			local ____end = scanner["end"]
			if kind == 1 or kind == 2 then
				if kind == 2 and start > FIRST and codeAt(text, start - 1) == 34 then
					isSuspect = true
				end
				if kind == 2 and hasAt(text, ____end - 2, "*/") then
					isSuspect = true
				end
				lastPair = pending
				if pending == nil then
					pending = add(
						"pair",
						tokenValue(scanner)
					)
				else
					if isStrict == true and skipWhile(text, pending["end"], isBlank) < start then
						isSuspect = true
					end
					local key = pending.key or ""
					local isSpeltOut = pending.keyEnd - pending.start <= #key + 2
					if #open == 0 and isSpeltOut and directiveName(key) ~= nil then
						pending.kind = "directive"
					end
					pending.value = pending.kind == "directive" and pathValue(text, kind, start, ____end) or tokenValue(scanner)
					pending.valueStart = start
					local ____pending_1 = pending
					local ____end_0 = ____end
					pending["end"] = ____end_0
					____pending_1.valueEnd = ____end_0
					pending = nil
				end
			elseif kind == 3 then
				if #open >= maxDepth then
					error(
						tooDeepAt(source, start, maxDepth),
						0
					)
				end
				if pending == nil and (#open > 0 or lastPair ~= nil) then
					isSuspect = true
				end
				local block = pending or add("block", nil)
				block.kind = "block"
				block.valueStart = start
				local ____temp_2 = {}
				block.children = ____temp_2
				siblings = ____temp_2
				open[#open + 1] = block
				lastPair = nil
				pending = lastPair
			elseif kind == 4 then
				if pending ~= nil then
					error(
						refuse(missingValue(pending.start, pending.key or "")),
						0
					)
				end
				local block = table.remove(open)
				if block == nil then
					error(
						refuse(unexpectedBrace(start, "}")),
						0
					)
				end
				local ____end_3 = ____end
				block["end"] = ____end_3
				block.valueEnd = ____end_3
				siblings = #open == 0 and roots or (open[#open].children or ({}))
				lastPair = nil
			elseif kind == 5 then
				local owner = pending or lastPair
				local condition = slice(text, start, ____end - 1)
				if not isWellFormed(condition) then
					error(
						refuse(badCondition(start, condition)),
						0
					)
				end
				if owner == nil or owner.condition ~= nil then
					error(
						refuse(misplacedCondition(start)),
						0
					)
				end
				owner.condition = condition
				owner["end"] = ____end
			elseif kind == 6 then
				add("comment", nil).value = slice(text, start, ____end - 1)
			else
				error(
					refuse(missingQuote(start)),
					0
				)
			end
		end
		if pending ~= nil then
			error(
				refuse(missingValue(pending.start, pending.key or "")),
				0
			)
		end
		if #open > 0 then
			error(
				refuse(missingBrace(
					endOf(text),
					"}",
					"close the last block"
				)),
				0
			)
		end
		local hidden = isSuspect and findMistakes(text, options.escapes).mistakes[1] or nil
		if hidden ~= nil then
			error(
				toFailure(hidden),
				0
			)
		end
		return roots
	end
	return ____exports
end

modules["kv.typed"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
	local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
	local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
	local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
	local __TS__ArraySome = ____lualib.__TS__ArraySome
	local ____exports = {}
	local ____table = import("host.table.lua")
	local getKey = ____table.getKey
	local newLookup = ____table.newLookup
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local lowerAscii = ____text.lowerAscii
	local ____order = import("text.order")
	local readOrder = ____order.readOrder
	local ____schema = import("text.schema")
	local applySchema = ____schema.applySchema
	local shapeOf = ____schema.shapeOf
	local tryShape = ____schema.tryShape
	local valueOf = ____schema.valueOf
	local ____conditions = import("kv.conditions")
	local evaluate = ____conditions.evaluate
	local symbolsOf = ____conditions.symbolsOf
	local ____repeats = import("kv.repeats")
	local addValue = ____repeats.addValue
	local entriesInOrder = ____repeats.entriesInOrder
	local isRepeat = ____repeats.isRepeat
	local ____tree = import("kv.tree")
	local readTree = ____tree.readTree
	--- The node at the end of the steps, or else how far they led.
	local function follow(roots, steps, options, isIncluded)
		local symbols = symbolsOf(options.conditions)
		local function isOn(____bindingPattern0)
			local condition
			local kind
			kind = ____bindingPattern0.kind
			condition = ____bindingPattern0.condition
			return (kind == "pair" or kind == "block") and (condition == nil or evaluate(condition, symbols) == true)
		end
		local nodes = __TS__ArrayFlatMap(
			roots,
			function(____, root) return root.kind == "block" and root.key == nil and (root.children or ({})) or ({root}) end
		)
		local twins = {}
		local node
		do
			local depth = 0
			while depth < #steps do
				local step = steps[depth + 1]
				local function matches(each)
					return isOn(each) and (isIncluded and depth == 0 and each.kind == "block" or lowerAscii(each.key or "") == lowerAscii(step))
				end
				if type(step) ~= "table" then
					twins = __TS__ArrayFilter(
						nodes,
						function(____, each) return matches(each) end
					)
				end
				local next = twins[(type(step) == "table" and step.nth or #twins - 1) + 1]
				if next == nil then
					return {node = node, depth = depth}
				end
				node = next
				nodes = next.children or ({})
				depth = depth + 1
			end
		end
		return {node = node, depth = #steps}
	end
	--- The values of keys that differ only in case, as one repeated key in the order of the file.
	local function gatherInOrder(____table, keys)
		local gathered = {}
		for ____, ____value in ipairs(entriesInOrder(____table, readOrder[____table] or keys, isRepeat)) do
			local key = ____value.key
			local value = ____value.value
			if __TS__ArrayIncludes(keys, key) then
				addValue(gathered, "values", value)
			end
		end
		return gathered.values
	end
	--- `sources` starts with the file that was named. `readInOrder` gives the table again, with the order of its keys.
	function ____exports.typedKv(____table, sources, options, readInOrder)
		local trees = newLookup()
		local function find(steps, isKey)
			local best = {source = sources[1], at = FIRST, depth = 0}
			for ____, source in ipairs(sources) do
				if not (trees[source] ~= nil) then
					trees[source] = readTree(source, options)
				end
				local ____follow_result_0 = follow(trees[source] or ({}), steps, options, source ~= sources[1])
				local node = ____follow_result_0.node
				local depth = ____follow_result_0.depth
				if node ~= nil and depth > best.depth then
					best = {source = source, depth = depth, at = node.kind == "pair" and not isKey and node.valueStart or node.start}
				end
			end
			return best
		end
		local needsOrder = false
		local function gather(block, keys)
			needsOrder = true
			return block[keys[1]]
		end
		local origin = {mode = "text", isRepeat = isRepeat, find = find, gather = gather}
		local outcome = tryShape(
			shapeOf(options.schema),
			____table,
			origin
		)
		if not needsOrder then
			return valueOf(outcome, origin)
		end
		return applySchema(
			options.schema,
			readInOrder(),
			__TS__ObjectAssign({}, origin, {gather = gatherInOrder})
		)
	end
	local LOSSES = "(read through LoadKeyValues, which has lost the lines, all but one of a repeated key, and how numbers were spelt)"
	--- The engine tells neither the root's name nor whether it had one, so the schema decides.
	function ____exports.typedFromEngine(content, root, file, schema)
		local shape = shapeOf(schema)
		local ____opt_1 = shape.names
		local name = (____opt_1 and #____opt_1) == 1 and shape.names[1] or root
		local rooted = {[name] = content}
		local function fits(____table)
			return #tryShape(shape, ____table, {mode = "text"}).objections == 0
		end
		local ____temp_3
		if shape.names == nil then
			____temp_3 = root ~= ""
		else
			____temp_3 = __TS__ArraySome(
				shape.names,
				function(____, each) return lowerAscii(each) == lowerAscii(name) end
			)
		end
		local knowsRoot = ____temp_3
		local isRooted = knowsRoot and (content[name] == nil or fits(rooted) or not fits(content))
		return applySchema(schema, isRooted and rooted or content, {mode = "text", file = file, remark = LOSSES})
	end
	return ____exports
end

modules["kv.values"] = function()
	local ____exports = {}
	local ____table = import("host.table.lua")
	local getKey = ____table.getKey
	local newLookup = ____table.newLookup
	local setKey = ____table.setKey
	local ____numbers = import("text.numbers")
	local readLosslessDecimal = ____numbers.readLosslessDecimal
	local ____order = import("text.order")
	local noteKey = ____order.noteKey
	local ____position = import("text.position")
	local failureAt = ____position.failureAt
	local locator = ____position.locator
	local ____strings = import("text.strings")
	local excerpt = ____strings.excerpt
	local ____conditions = import("kv.conditions")
	local evaluate = ____conditions.evaluate
	local symbolsOf = ____conditions.symbolsOf
	local ____repeats = import("kv.repeats")
	local addRepeatable = ____repeats.addRepeatable
	local ____scanner = import("kv.scanner")
	local directiveName = ____scanner.directiveName
	--- With `keepsOrder`, the order of each table's keys is noted in `readOrder`.
	function ____exports.toValues(source, roots, options, keepsOrder)
		local rule = options.duplicates or "last"
		local symbols = symbolsOf(options.conditions)
		local parsed = {table = {}, directives = {}}
		local lastIndexes = newLookup()
		local frames = {}
		local hasRoot = false
		local function open(nodes, ____table, starts)
			frames[#frames + 1] = {
				nodes = nodes,
				next = 0,
				table = ____table,
				starts = starts or (rule == "error" and newLookup() or nil)
			}
		end
		local function nextIndex(____table)
			local index = (lastIndexes[____table] or 0) + 1
			while ____table[tostring(index)] ~= nil do
				index = index + 1
			end
			lastIndexes[____table] = index
			return index
		end
		local function addEntry(node, ____bindingPattern0)
			local starts
			local ____table
			____table = ____bindingPattern0.table
			starts = ____bindingPattern0.starts
			local key = node.key or nextIndex(____table)
			local earlier = ____table[key]
			if earlier ~= nil and starts ~= nil then
				local ____locator_result_result_0 = locator(source.text)(starts[key] or node.start)
				local line = ____locator_result_result_0.line
				error(
					failureAt(
						source,
						node.start,
						"duplicate-key",
						"the key " .. excerpt(tostring(key)) .. " is also on line " .. tostring(line)
					),
					0
				)
			end
			if starts ~= nil then
				starts[key] = node.start
			end
			if earlier ~= nil and rule == "first" then
				return
			end
			if earlier == nil and keepsOrder == true then
				noteKey(
					____table,
					tostring(key)
				)
			end
			local value = node.value or ""
			if node.children ~= nil then
				value = rule == "merge" and type(earlier) == "table" and earlier or ({})
				open(node.children, value)
			elseif options.numbers == true then
				value = readLosslessDecimal(value) or value
			end
			if rule == "list" then
				addRepeatable(____table, key, value)
			else
				____table[key] = value
			end
		end
		open(roots, parsed.table)
		while #frames > 0 do
			local frame = frames[#frames]
			local node = frame.nodes[frame.next + 1]
			frame.next = frame.next + 1
			if node == nil then
				table.remove(frames)
			elseif node.kind ~= "comment" and (node.condition == nil or evaluate(node.condition, symbols) == true) then
				local isRoot = #frames == 1 and node.kind == "block"
				if isRoot and not hasRoot then
					parsed.root = node.key
				end
				hasRoot = hasRoot or isRoot
				local ____temp_1
				if node.kind == "directive" then
					____temp_1 = directiveName(node.key or "")
				else
					____temp_1 = nil
				end
				local name = ____temp_1
				if name ~= nil then
					local ____parsed_directives_2 = parsed.directives
					____parsed_directives_2[#____parsed_directives_2 + 1] = {name = name, path = node.value or "", at = node.valueStart}
				elseif isRoot and node.key == nil then
					open(node.children or ({}), frame.table, frame.starts)
				else
					addEntry(node, frame)
				end
			end
		end
		return parsed
	end
	return ____exports
end

modules["kv3.index"] = function()
	local ____exports = {}
	do
		local ____parse = import("kv3.parse")
		____exports.parse = ____parse.parse
	end
	do
		local ____stringify = import("kv3.stringify")
		____exports.stringify = ____stringify.stringify
	end
	do
		local ____values = import("kv3.values")
		____exports.blob = ____values.blob
		____exports.flagged = ____values.flagged
		____exports.float = ____values.float
		____exports.int64 = ____values.int64
	end
	return ____exports
end

modules["kv3.lexer"] = function()
	local ____exports = {}
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local charSet = ____text.charSet
	local codeAt = ____text.codeAt
	local find = ____text.find
	local findAny = ____text.findAny
	local lowerAscii = ____text.lowerAscii
	local slice = ____text.slice
	local ____chars = import("text.chars")
	local CONTROLS = ____chars.CONTROLS
	local isLineBreak = ____chars.isLineBreak
	local ____position = import("text.position")
	local failureAt = ____position.failureAt
	local ____strings = import("text.strings")
	local characterAt = ____strings.characterAt
	local contains = ____strings.contains
	local endOf = ____strings.endOf
	local hasAt = ____strings.hasAt
	local lineEnd = ____strings.lineEnd
	local nextLine = ____strings.nextLine
	local skipWhile = ____strings.skipWhile
	local split = ____strings.split
	local withLineFeeds = ____strings.withLineFeeds
	local ____sniff = import("text.sniff")
	local hasKv3Header = ____sniff.hasKv3Header
	local isKv3 = ____sniff.isKv3
	local ____values = import("kv3.values")
	local GENERIC_HEADER = ____values.GENERIC_HEADER
	local isHex = ____values.isHex
	function ____exports.binaryKv3(file)
		return failureAt({text = "", file = file}, FIRST, "wrong-format", "this is binary KV3; only text KV3 can be read")
	end
	local WORD_END = charSet(CONTROLS, " {}[]=,:|;\"'/")
	local DOUBLE_STOP = charSet("\"\\")
	local SINGLE_STOP = charSet("'\\")
	local function isSpace(code)
		return code <= 32
	end
	--- Moves to the next token and gives its first code.
	function ____exports.peek(cursor)
		local text = cursor.text
		local at = skipWhile(text, cursor.at, isSpace)
		while hasAt(text, at, "//") or hasAt(text, at, "/*") do
			local close = hasAt(text, at, "//") and lineEnd(text, at) - 2 or find(text, "*/", at + 2, true)
			if close == nil then
				error(
					failureAt(cursor, at, "syntax", "this comment is never closed"),
					0
				)
			end
			at = skipWhile(text, close + 2, isSpace)
		end
		cursor.at = at
		return codeAt(text, at)
	end
	function ____exports.unexpected(cursor, expected)
		local ____cursor_0 = cursor
		local text = ____cursor_0.text
		local at = ____cursor_0.at
		local found = at >= endOf(text) and "the end" or "\"" .. characterAt(text, at) .. "\""
		return failureAt(cursor, at, "syntax", "expected " .. expected .. ", but found " .. found)
	end
	function ____exports.readWord(cursor, expected)
		local ____cursor_1 = cursor
		local text = ____cursor_1.text
		local at = ____cursor_1.at
		local ____end = findAny(text, WORD_END, at) or endOf(text)
		if ____end == at then
			error(
				____exports.unexpected(cursor, expected),
				0
			)
		end
		cursor.at = ____end
		return slice(text, at, ____end - 1)
	end
	--- Between lines of three quotes; the line breaks next to them are not part of it, and nothing is an escape.
	local function readLongString(cursor)
		local text = cursor.text
		local start = nextLine(text, cursor.at)
		local close = find(text, "\"\"\"", start, true)
		while close ~= nil and codeAt(text, close - 1) == 92 do
			close = find(text, "\"\"\"", close + 3, true)
		end
		if close == nil then
			error(
				failureAt(cursor, cursor.at, "missing-quote", "this string is never closed"),
				0
			)
		end
		cursor.at = close + 3
		local content = withLineFeeds(slice(text, start, close - 1))
		local last = endOf(content) - 1
		return content ~= "" and codeAt(content, last) == 10 and slice(content, FIRST, last - 1) or content
	end
	local ESCAPES = {
		n = "\n",
		t = "\t",
		["\\"] = "\\",
		["\""] = "\"",
		["'"] = "'",
		["\r"] = "\r"
	}
	--- An unknown escape keeps its backslash, as in a path typed on Windows.
	function ____exports.readString(cursor)
		local ____cursor_2 = cursor
		local text = ____cursor_2.text
		local start = ____cursor_2.at
		if hasAt(text, start, "\"\"\"") and isLineBreak(codeAt(text, start + 3)) then
			return readLongString(cursor)
		end
		local stops = codeAt(text, start) == 34 and DOUBLE_STOP or SINGLE_STOP
		local parts = {}
		local from = start + 1
		local at = findAny(text, stops, from)
		while at ~= nil and codeAt(text, at) == 92 do
			local letter = slice(text, at + 1, at + 1)
			parts[#parts + 1] = withLineFeeds(slice(text, from, at - 1)) .. (ESCAPES[letter] or "\\" .. letter)
			from = at + 2
			at = findAny(text, stops, from)
		end
		local tail = at == nil and "" or withLineFeeds(slice(text, from, at - 1))
		local hasOverrun = at ~= nil and contains(tail, "\n") and (findAny(text, WORD_END, at + 1) or endOf(text)) > at + 1
		if at == nil or hasOverrun then
			error(
				failureAt(cursor, start, "missing-quote", "this string is never closed"),
				0
			)
		end
		cursor.at = at + 1
		return table.concat(parts, "") .. tail
	end
	--- The digits of `#[ 0A FF ]`.
	function ____exports.readBlob(cursor)
		local words = {}
		cursor.at = cursor.at + 2
		while ____exports.peek(cursor) ~= 93 do
			local start = cursor.at
			local word = ____exports.readWord(cursor, "a byte or \"]\"")
			if not isHex(word) then
				error(
					failureAt(cursor, start, "syntax", "a blob holds pairs of hexadecimal digits"),
					0
				)
			end
			words[#words + 1] = word
		end
		cursor.at = cursor.at + 1
		return lowerAscii(table.concat(words, ""))
	end
	local function isEmptyTable(____bindingPattern0)
		local file
		local text
		text = ____bindingPattern0.text
		file = ____bindingPattern0.file
		local ahead = {text = text, file = file, at = FIRST}
		if ____exports.peek(ahead) ~= 123 then
			return false
		end
		ahead.at = ahead.at + 1
		return ____exports.peek(ahead) == 125
	end
	--- The header, on one line; the usual one for a file that has none.
	function ____exports.readHeader(cursor)
		local text = cursor.text
		local start = skipWhile(text, FIRST, isSpace)
		local close = find(text, "-->", start, true)
		if not hasKv3Header(text) and (isKv3(text) or isEmptyTable(cursor)) then
			return GENERIC_HEADER
		end
		if not hasKv3Header(text) or close == nil then
			error(
				failureAt(cursor, start, "wrong-format", "KV3 opens with <!-- kv3 ... -->; KV is read by kv.parse"),
				0
			)
		end
		local header = slice(text, start, close + 2)
		if contains(header, "encoding:binary") then
			error(
				____exports.binaryKv3(cursor.file),
				0
			)
		end
		cursor.at = close + 3
		return table.concat(
			split(
				withLineFeeds(header),
				"\n"
			),
			" "
		)
	end
	return ____exports
end

modules["kv3.parse"] = function()
	local ____exports = {}
	local wordValue, unwrapFloat, neverClosed, readObject, readList, readValue
	local ____bytes = import("host.bytes.lua")
	local byteAt = ____bytes.byteAt
	local isBytes = ____bytes.isBytes
	local toUtf8 = ____bytes.toUtf8
	local ____number = import("host.number.lua")
	local toNumber = ____number.toNumber
	local ____table = import("host.table.lua")
	local NULL = ____table.NULL
	local asList = ____table.asList
	local getKey = ____table.getKey
	local newLookup = ____table.newLookup
	local setKey = ____table.setKey
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codeAt = ____text.codeAt
	local lowerAscii = ____text.lowerAscii
	local slice = ____text.slice
	local ____limits = import("host.limits")
	local MAX_DEPTH = ____limits.MAX_DEPTH
	local ____numbers = import("text.numbers")
	local MAX_SAFE_INTEGER = ____numbers.MAX_SAFE_INTEGER
	local decimalKind = ____numbers.decimalKind
	local isFiniteNumber = ____numbers.isFiniteNumber
	local isInteger = ____numbers.isInteger
	local ____order = import("text.order")
	local readOrder = ____order.readOrder
	local ____sniff = import("text.sniff")
	local isBracelessKv3 = ____sniff.isBracelessKv3
	local ____position = import("text.position")
	local failureAt = ____position.failureAt
	local locator = ____position.locator
	local tooDeepAt = ____position.tooDeepAt
	local ____source = import("text.source")
	local readSource = ____source.readSource
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local excerpt = ____strings.excerpt
	local hasAt = ____strings.hasAt
	local ____lexer = import("kv3.lexer")
	local binaryKv3 = ____lexer.binaryKv3
	local peek = ____lexer.peek
	local readBlob = ____lexer.readBlob
	local readHeader = ____lexer.readHeader
	local readString = ____lexer.readString
	local readWord = ____lexer.readWord
	local unexpected = ____lexer.unexpected
	local ____values = import("kv3.values")
	local GENERIC_HEADER = ____values.GENERIC_HEADER
	local asSpecial = ____values.asSpecial
	local floatKeys = ____values.floatKeys
	local headers = ____values.headers
	local isFlagName = ____values.isFlagName
	local special = ____values.special
	local tidyInt64 = ____values.tidyInt64
	function wordValue(cursor, word, start)
		local kind = decimalKind(word)
		if kind == nil then
			if word == "true" or word == "false" then
				return word == "true"
			end
			local lower = lowerAscii(word)
			if lower == "inf" or lower == "+inf" or lower == "-inf" then
				return lower == "-inf" and -math.huge or math.huge
			end
			if word == "null" then
				return NULL
			end
			return lower == "nan" and 0 / 0 or word
		end
		local value = toNumber(word)
		if kind == "float" and isFiniteNumber(value) then
			return isInteger(value) and special({kv3 = "float", value = value}) or value
		end
		if math.abs(value) <= MAX_SAFE_INTEGER then
			return value == 0 and 0 or value
		end
		local digits = tidyInt64(word)
		if digits == nil then
			error(
				failureAt(cursor, start, "bad-number", "this number does not fit in 64 bits"),
				0
			)
		end
		return special({kv3 = "int64", value = digits})
	end
	function unwrapFloat(____table, key, value)
		local wrapped = asSpecial(value)
		if (wrapped and wrapped.kv3) ~= "float" then
			local noted = floatKeys[____table]
			if noted ~= nil then
				noted[key] = nil
			end
			return value
		end
		local floats = floatKeys[____table] or newLookup()
		floatKeys[____table] = floats
		floats[key] = true
		return wrapped.value
	end
	function neverClosed(cursor, start, closer)
		local ____locator_result_result_2 = locator(cursor.text)(start)
		local line = ____locator_result_result_2.line
		return failureAt(
			cursor,
			cursor.at,
			"missing-brace",
			"a \"" .. closer .. "\" is missing, to close what opens on line " .. tostring(line)
		)
	end
	function readObject(cursor, depth, hasBraces)
		if hasBraces == nil then
			hasBraces = true
		end
		local start = cursor.at
		local ____table = {}
		local order = {}
		if hasBraces then
			cursor.at = cursor.at + 1
		end
		do
			local code = peek(cursor)
			while true do
				local ____hasBraces_5
				if hasBraces then
					____hasBraces_5 = code ~= 125
				else
					____hasBraces_5 = cursor.at < endOf(cursor.text)
				end
				if not ____hasBraces_5 then
					break
				end
				if cursor.at >= endOf(cursor.text) then
					error(
						neverClosed(cursor, start, "}"),
						0
					)
				end
				local keyStart = cursor.at
				local key = (code == 34 or code == 39) and readString(cursor) or readWord(cursor, "a key or \"}\"")
				local function lacksValue()
					return failureAt(
						cursor,
						keyStart,
						"missing-value",
						"the key " .. excerpt(key) .. " needs = and a value"
					)
				end
				if peek(cursor) ~= 61 then
					error(
						lacksValue(),
						0
					)
				end
				cursor.at = cursor.at + 1
				if peek(cursor) == 125 then
					error(
						lacksValue(),
						0
					)
				end
				local value = readValue(cursor, depth)
				if peek(cursor) == 61 then
					error(
						lacksValue(),
						0
					)
				end
				if codeAt(cursor.text, cursor.at) == 44 then
					cursor.at = cursor.at + 1
				end
				if ____table[key] == nil then
					order[#order + 1] = key
				else
					local ____opt_3 = cursor.onDuplicate
					if ____opt_3 ~= nil then
						____opt_3(key, keyStart)
					end
				end
				____table[key] = unwrapFloat(____table, key, value)
				code = peek(cursor)
			end
		end
		cursor.at = cursor.at + 1
		readOrder[____table] = order
		return ____table
	end
	function readList(cursor, depth)
		local start = cursor.at
		local list = {}
		cursor.at = cursor.at + 1
		while peek(cursor) ~= 93 do
			if cursor.at >= endOf(cursor.text) then
				error(
					neverClosed(cursor, start, "]"),
					0
				)
			end
			list[#list + 1] = unwrapFloat(
				list,
				#list + 1,
				readValue(cursor, depth)
			)
			local code = peek(cursor)
			if code == 44 then
				cursor.at = cursor.at + 1
			elseif code ~= 93 then
				error(
					unexpected(cursor, "\",\" or \"]\""),
					0
				)
			end
		end
		cursor.at = cursor.at + 1
		return asList(list)
	end
	function readValue(cursor, depth)
		local flags = {}
		local value
		while value == nil do
			local code = peek(cursor)
			local start = cursor.at
			if code == 123 or code == 91 then
				if depth >= MAX_DEPTH then
					error(
						tooDeepAt(cursor, start, MAX_DEPTH),
						0
					)
				end
				value = code == 123 and readObject(cursor, depth + 1) or readList(cursor, depth + 1)
			elseif code == 34 or code == 39 then
				value = readString(cursor)
			elseif hasAt(cursor.text, start, "#[") then
				value = special({
					kv3 = "blob",
					value = readBlob(cursor)
				})
			else
				local word = readWord(cursor, "a value")
				local next = codeAt(cursor.text, cursor.at)
				if (next == 58 or next == 124) and isFlagName(word) then
					flags[#flags + 1] = word
					cursor.at = cursor.at + 1
				else
					value = wordValue(cursor, word, start)
				end
			end
		end
		local ____temp_6
		if #flags == 0 then
			____temp_6 = value
		else
			____temp_6 = special({kv3 = "flagged", flags = flags, value = value})
		end
		return ____temp_6
	end
	--- Binary KV3 opens with "VKV\3", or with a version byte and "3VK".
	function ____exports.isBinary(input)
		local bytes = isBytes(input) and input or nil
		if bytes == nil and type(input) == "string" then
			bytes = toUtf8(slice(input, FIRST, FIRST + 3))
		end
		if bytes == nil or #bytes < 4 then
			return false
		end
		local head = table.concat(
			{
				byteAt(bytes, 0),
				byteAt(bytes, 1),
				byteAt(bytes, 2),
				byteAt(bytes, 3)
			},
			" "
		)
		return head == "86 75 86 3" or byteAt(bytes, 0) < 9 and hasAt(head, FIRST + 1, " 51 86 75")
	end
	function ____exports.readKv3(source, onDuplicate)
		local cursor = {text = source.text, file = source.file, at = FIRST, onDuplicate = onDuplicate}
		local header = readHeader(cursor)
		local value = isBracelessKv3(source.text) and readObject(cursor, 1, false) or readValue(cursor, 0)
		peek(cursor)
		if cursor.at < endOf(cursor.text) then
			error(
				unexpected(cursor, "the end"),
				0
			)
		end
		if header == GENERIC_HEADER then
			return value
		end
		if type(value) ~= "table" or value == NULL then
			return special({kv3 = "root", header = header, value = value})
		end
		headers[value] = header
		return value
	end
	--- Reads text KV3 and gives its root. The header, the order of keys and 1.0 are remembered for `stringify`.
	function ____exports.parse(text, options)
		if ____exports.isBinary(text) then
			error(
				binaryKv3(options and options.file or "<text>"),
				0
			)
		end
		return ____exports.readKv3(readSource(text, options))
	end
	return ____exports
end

modules["kv3.stringify"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
	local ____exports = {}
	local quote, escapeOf, spellString, spellKv3Number, writeBlob, writeSpecial, writeList, writeObject, writeValue, NOT_IN_KEYS, ESCAPED, BYTES_A_LINE, ITEMS_INLINE
	local ____number = import("host.number.lua")
	local spellNumber = ____number.spellNumber
	local ____table = import("host.table.lua")
	local NULL = ____table.NULL
	local describeValue = ____table.describeValue
	local isPlain = ____table.isPlain
	local listLength = ____table.listLength
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local allBut = ____text.allBut
	local charSet = ____text.charSet
	local codeAt = ____text.codeAt
	local findAny = ____text.findAny
	local ____repeat = ____text["repeat"]
	local replaceAny = ____text.replaceAny
	local slice = ____text.slice
	local upperAscii = ____text.upperAscii
	local ____chars = import("text.chars")
	local CAPITALS = ____chars.CAPITALS
	local DIGITS = ____chars.DIGITS
	local SMALL_LETTERS = ____chars.SMALL_LETTERS
	local isDigit = ____chars.isDigit
	local ____limits = import("host.limits")
	local MAX_DEPTH = ____limits.MAX_DEPTH
	local ____numbers = import("text.numbers")
	local MAX_SAFE_INTEGER = ____numbers.MAX_SAFE_INTEGER
	local isFiniteNumber = ____numbers.isFiniteNumber
	local isInteger = ____numbers.isInteger
	local ____order = import("text.order")
	local orderedKeys = ____order.orderedKeys
	local ____strings = import("text.strings")
	local contains = ____strings.contains
	local endOf = ____strings.endOf
	local ____writer = import("text.writer")
	local enter = ____writer.enter
	local finish = ____writer.finish
	local newWriter = ____writer.newWriter
	local put = ____writer.put
	local refusal = ____writer.refusal
	local ____values = import("kv3.values")
	local GENERIC_HEADER = ____values.GENERIC_HEADER
	local asSpecial = ____values.asSpecial
	local floatKeys = ____values.floatKeys
	local headers = ____values.headers
	local isFlagName = ____values.isFlagName
	local isHex = ____values.isHex
	local tidyInt64 = ____values.tidyInt64
	function quote(text)
		return "\"" .. replaceAny(text, ESCAPED, escapeOf) .. "\""
	end
	function escapeOf(character)
		if character == "\n" then
			return "\\n"
		end
		return character == "\t" and "\\t" or "\\" .. character
	end
	function spellString(text)
		local suitsLines = contains(text, "\n") and not contains(text, "\"\"\"") and not contains(text, "\r")
		return suitsLines and "\"\"\"\n" .. text .. "\n\"\"\"" or quote(text)
	end
	function spellKv3Number(value, isFloat)
		if value ~= value then
			return "nan"
		end
		if not isFiniteNumber(value) then
			return value > 0 and "inf" or "-inf"
		end
		local spelling = spellNumber(value)
		local needsPoint = isFloat or spelling == "-0" or math.abs(value) > MAX_SAFE_INTEGER
		return needsPoint and isInteger(value) and not contains(spelling, "e") and spelling .. ".0" or spelling
	end
	function writeBlob(writer, hex, indent)
		local digits = upperAscii(hex)
		local isLong = #digits > 2 * BYTES_A_LINE
		put(writer, "#[")
		do
			local at = FIRST
			while at < endOf(digits) do
				local startsLine = isLong and (at - FIRST) % (2 * BYTES_A_LINE) == 0
				put(
					writer,
					(startsLine and "\n" .. indent .. "\t" or " ") .. slice(digits, at, at + 1)
				)
				at = at + 2
			end
		end
		put(writer, isLong and "\n" .. indent .. "]" or " ]")
	end
	function writeSpecial(writer, value, depth, lead)
		local inner = asSpecial(value.value)
		if value.kv3 == "flagged" and (inner and inner.kv3) ~= "flagged" and #value.flags > 0 and __TS__ArrayEvery(
			value.flags,
			function(____, flag) return isFlagName(flag) end
		) then
			put(
				writer,
				lead .. table.concat(value.flags, "|") .. ":"
			)
			writeValue(
				writer,
				value.value,
				depth,
				"",
				false
			)
		elseif value.kv3 == "blob" and isHex(value.value) then
			put(writer, lead)
			writeBlob(
				writer,
				value.value,
				____repeat("\t", depth)
			)
		elseif value.kv3 == "int64" and tidyInt64(value.value) ~= nil then
			put(writer, lead .. value.value)
		elseif value.kv3 == "float" and type(value.value) == "number" then
			put(
				writer,
				lead .. spellKv3Number(value.value, true)
			)
		else
			error(
				refusal(writer, depth, "unsupported-value", "this is not a well-formed KV3 " .. value.kv3 .. " value"),
				0
			)
		end
	end
	function writeList(writer, list, depth, lead, opening)
		local indent = ____repeat("\t", depth)
		local floats = floatKeys[list]
		local isInline = #list <= ITEMS_INLINE and __TS__ArrayEvery(
			list,
			function(____, item) return type(item) == "number" or type(item) == "boolean" end
		)
		put(writer, (isInline and lead or opening) .. "[")
		do
			local index = 0
			while index < #list do
				writer.keys[depth + 1] = index + 1
				if isInline then
					put(writer, index == 0 and " " or ", ")
				else
					put(writer, "\n" .. indent .. "\t")
				end
				writeValue(
					writer,
					list[index + 1],
					depth + 1,
					"",
					floats ~= nil and floats[index + 1] ~= nil
				)
				if not isInline then
					put(writer, ",")
				end
				index = index + 1
			end
		end
		put(writer, isInline and " ]" or "\n" .. indent .. "]")
	end
	function writeObject(writer, ____table, depth, opening)
		local indent = ____repeat("\t", depth)
		local floats = floatKeys[____table]
		local keys = orderedKeys(____table)
		if keys == nil then
			error(
				refusal(writer, depth, "unsupported-key", "KV3 has lists from 1 with no gaps, and string keys; this table is neither"),
				0
			)
		end
		put(writer, opening .. "{")
		for ____, key in ipairs(keys) do
			local isBare = key ~= "" and not isDigit(codeAt(key, FIRST)) and findAny(key, NOT_IN_KEYS, FIRST) == nil
			writer.keys[depth + 1] = key
			put(
				writer,
				"\n" .. indent .. "\t" .. (isBare and key or quote(key)) .. " ="
			)
			writeValue(
				writer,
				____table[key],
				depth + 1,
				" ",
				floats ~= nil and floats[key] ~= nil
			)
		end
		put(writer, "\n" .. indent .. "}")
	end
	function writeValue(writer, value, depth, lead, isFloat)
		local wrapped = asSpecial(value)
		if wrapped ~= nil then
			writeSpecial(writer, wrapped, depth, lead)
		elseif type(value) == "string" then
			put(
				writer,
				lead .. spellString(value)
			)
		elseif type(value) == "number" then
			put(
				writer,
				lead .. spellKv3Number(value, isFloat)
			)
		elseif type(value) == "boolean" then
			put(writer, lead .. (value and "true" or "false"))
		elseif value == NULL then
			put(writer, lead .. "null")
		elseif isPlain(value) then
			enter(writer, value, depth, MAX_DEPTH)
			local opening = lead == "" and "" or "\n" .. ____repeat("\t", depth)
			if listLength(value) == nil then
				writeObject(writer, value, depth, opening)
			else
				writeList(
					writer,
					value,
					depth,
					lead,
					opening
				)
			end
		else
			error(
				refusal(
					writer,
					depth,
					"unsupported-value",
					"KV3 cannot hold " .. describeValue(value)
				),
				0
			)
		end
	end
	NOT_IN_KEYS = allBut(charSet(CAPITALS, SMALL_LETTERS, DIGITS, "_."))
	ESCAPED = charSet("\"\\\n\r\t")
	BYTES_A_LINE = 32
	ITEMS_INLINE = 4
	--- Writes text KV3, under the header that `value` was read with, or else the generic one.
	function ____exports.stringify(value)
		local writer = newWriter()
		local wrapped = asSpecial(value)
		local ____temp_2
		if type(value) == "table" and value ~= NULL then
			____temp_2 = headers[value]
		else
			____temp_2 = nil
		end
		local remembered = ____temp_2
		put(writer, ((wrapped and wrapped.kv3) == "root" and wrapped.header or (remembered or GENERIC_HEADER)) .. "\n")
		local ____writeValue_8 = writeValue
		local ____temp_7
		if (wrapped and wrapped.kv3) == "root" then
			____temp_7 = wrapped.value
		else
			____temp_7 = value
		end
		____writeValue_8(
			writer,
			____temp_7,
			0,
			"",
			false
		)
		put(writer, "\n")
		return finish(writer)
	end
	return ____exports
end

modules["kv3.values"] = function()
	local ____exports = {}
	local ____lasting = import("host.lasting.lua")
	local lasting = ____lasting.lasting
	local ____table = import("host.table.lua")
	local newNotes = ____table.newNotes
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local lowerAscii = ____text.lowerAscii
	local ____chars = import("text.chars")
	local isDigit = ____chars.isDigit
	local isWordChar = ____chars.isWordChar
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____marks = import("text.marks")
	local KV3_VALUE = ____marks.KV3_VALUE
	local marks = ____marks.marks
	local ____numbers = import("text.numbers")
	local digitValue = ____numbers.digitValue
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local hasAt = ____strings.hasAt
	local skipWhile = ____strings.skipWhile
	local sliceFrom = ____strings.sliceFrom
	____exports.GENERIC_HEADER = "<!-- kv3 encoding:text:version{e21c7f3c-8a33-41c5-9977-a76d3a32aa0d} format:generic:version{7412167c-06e9-4698-aff2-e63eb59037e7} -->"
	--- The header of each root that was read.
	____exports.headers = lasting(
		"KV3 headers",
		newNotes()
	)
	--- The keys of a table, or places of a list, whose whole number was written as a float.
	____exports.floatKeys = lasting(
		"KV3 floats",
		newNotes()
	)
	--- Marked on the side, so that it cannot be mistaken for an object of the user's with the same keys.
	function ____exports.special(fields)
		marks[fields] = KV3_VALUE
		return fields
	end
	function ____exports.asSpecial(value)
		return marks[value] == KV3_VALUE and value or nil
	end
	local function consistsOf(text, accepts)
		return type(text) == "string" and skipWhile(text, FIRST, accepts) == endOf(text)
	end
	function ____exports.isFlagName(name)
		return consistsOf(name, isWordChar) and name ~= ""
	end
	function ____exports.isHex(digits)
		return consistsOf(
			digits,
			function(code) return digitValue(code) < 16 end
		) and #digits % 2 == 0
	end
	--- Without plus sign and leading zeros; nothing if it is no integer of 64 bits, signed or not.
	function ____exports.tidyInt64(spelling)
		if type(spelling) ~= "string" then
			return nil
		end
		local isNegative = hasAt(spelling, FIRST, "-")
		local padded = (isNegative or hasAt(spelling, FIRST, "+")) and sliceFrom(spelling, FIRST + 1) or spelling
		if padded == "" or not consistsOf(padded, isDigit) then
			return nil
		end
		local digits = sliceFrom(
			padded,
			skipWhile(
				padded,
				FIRST,
				function(code) return code == 48 end
			)
		)
		local limit = isNegative and "9223372036854775808" or "18446744073709551615"
		if #digits > #limit or #digits == #limit and digits > limit then
			return nil
		end
		if digits == "" then
			return "0"
		end
		return isNegative and "-" .. digits or digits
	end
	--- `flagged("resource", "a.vmdl")` is written `resource:"a.vmdl"`.
	function ____exports.flagged(flag, value)
		if not ____exports.isFlagName(flag) then
			error(
				failure("bad-argument", "a flag is a name such as \"resource\""),
				0
			)
		end
		return ____exports.special({kv3 = "flagged", flags = {flag}, value = value})
	end
	--- Bytes, given as hexadecimal digits.
	function ____exports.blob(hex)
		if not ____exports.isHex(hex) then
			error(
				failure("bad-argument", "a blob is pairs of hexadecimal digits, such as \"0aff\""),
				0
			)
		end
		return ____exports.special({
			kv3 = "blob",
			value = lowerAscii(hex)
		})
	end
	--- An integer too large for a double, given as digits.
	function ____exports.int64(digits)
		local value = ____exports.tidyInt64(digits)
		if value == nil then
			error(
				failure("bad-argument", "an int64 is a string of digits that fits in 64 bits"),
				0
			)
		end
		return ____exports.special({kv3 = "int64", value = value})
	end
	--- A number that is written as a float even when it is whole.
	function ____exports.float(value)
		if type(value) ~= "number" then
			error(
				failure("bad-argument", "a float is a number"),
				0
			)
		end
		return ____exports.special({kv3 = "float", value = value})
	end
	return ____exports
end

modules["lualib_bundle"] = function()
	local entriesOf = pairs
	local function __TS__ArrayMap(self, callbackfn, thisArg)
		local result = {}
		for i = 1, #self do
			result[i] = callbackfn(thisArg, self[i], i - 1, self)
		end
		return result
	end

	local function __TS__ArrayIncludes(self, searchElement, fromIndex)
		if fromIndex == nil then
			fromIndex = 0
		end
		local len = #self
		local k = fromIndex
		if fromIndex < 0 then
			k = len + fromIndex
		end
		if k < 0 then
			k = 0
		end
		for i = k + 1, len do
			if self[i] == searchElement then
				return true
			end
		end
		return false
	end

	local function __TS__ArrayReverse(self)
		local i = 1
		local j = #self
		while i < j do
			local temp = self[j]
			self[j] = self[i]
			self[i] = temp
			i = i + 1
			j = j - 1
		end
		return self
	end

	local function __TS__ArraySlice(self, first, last)
		local len = #self
		first = first or 0
		if first < 0 then
			first = len + first
			if first < 0 then
				first = 0
			end
		else
			if first > len then
				first = len
			end
		end
		last = last or len
		if last < 0 then
			last = len + last
			if last < 0 then
				last = 0
			end
		else
			if last > len then
				last = len
			end
		end
		local out = {}
		first = first + 1
		last = last + 1
		local n = 1
		while first < last do
			out[n] = self[first]
			first = first + 1
			n = n + 1
		end
		return out
	end

	local function __TS__CountVarargs(...)
		return select("#", ...)
	end

	local function __TS__ArraySplice(self, ...)
		local args = {...}
		local len = #self
		local actualArgumentCount = __TS__CountVarargs(...)
		local start = args[1]
		local deleteCount = args[2]
		if start < 0 then
			start = len + start
			if start < 0 then
				start = 0
			end
		elseif start > len then
			start = len
		end
		local itemCount = actualArgumentCount - 2
		if itemCount < 0 then
			itemCount = 0
		end
		local actualDeleteCount
		if actualArgumentCount == 0 then
			actualDeleteCount = 0
		elseif actualArgumentCount == 1 then
			actualDeleteCount = len - start
		else
			actualDeleteCount = deleteCount or 0
			if actualDeleteCount < 0 then
				actualDeleteCount = 0
			end
			if actualDeleteCount > len - start then
				actualDeleteCount = len - start
			end
		end
		local out = {}
		for k = 1, actualDeleteCount do
			local from = start + k
			if self[from] ~= nil then
				out[k] = self[from]
			end
		end
		if itemCount < actualDeleteCount then
			for k = start + 1, len - actualDeleteCount do
				local from = k + actualDeleteCount
				local to = k + itemCount
				if self[from] then
					self[to] = self[from]
				else
					self[to] = nil
				end
			end
			for k = len - actualDeleteCount + itemCount + 1, len do
				self[k] = nil
			end
		elseif itemCount > actualDeleteCount then
			for k = len - actualDeleteCount, start + 1, -1 do
				local from = k + actualDeleteCount
				local to = k + itemCount
				if self[from] then
					self[to] = self[from]
				else
					self[to] = nil
				end
			end
		end
		local j = start + 1
		for i = 3, actualArgumentCount do
			self[j] = args[i]
			j = j + 1
		end
		for k = #self, len - actualDeleteCount + itemCount + 1, -1 do
			self[k] = nil
		end
		return out
	end

	local function __TS__ArrayIsArray(value)
		return type(value) == "table" and (value[1] ~= nil or next(value) == nil)
	end

	local function __TS__ArrayFlatMap(self, callback, thisArg)
		local result = {}
		local len = 0
		for i = 1, #self do
			local value = callback(thisArg, self[i], i - 1, self)
			if __TS__ArrayIsArray(value) then
				for j = 1, #value do
					len = len + 1
					result[len] = value[j]
				end
			else
				len = len + 1
				result[len] = value
			end
		end
		return result
	end

	local function __TS__ArrayFilter(self, callbackfn, thisArg)
		local result = {}
		local len = 0
		for i = 1, #self do
			if callbackfn(thisArg, self[i], i - 1, self) then
				len = len + 1
				result[len] = self[i]
			end
		end
		return result
	end

	local function __TS__ObjectAssign(target, ...)
		local sources = {...}
		for i = 1, #sources do
			local source = sources[i]
			for key in entriesOf(source) do
				target[key] = source[key]
			end
		end
		return target
	end

	local function __TS__ArraySome(self, callbackfn, thisArg)
		for i = 1, #self do
			if callbackfn(thisArg, self[i], i - 1, self) then
				return true
			end
		end
		return false
	end

	local function __TS__ArrayFind(self, predicate, thisArg)
		for i = 1, #self do
			local elem = self[i]
			if predicate(thisArg, elem, i - 1, self) then
				return elem
			end
		end
		return nil
	end

	local function __TS__SparseArrayNew(...)
		local sparseArray = {...}
		sparseArray.sparseLength = __TS__CountVarargs(...)
		return sparseArray
	end

	local function __TS__SparseArrayPush(sparseArray, ...)
		local args = {...}
		local argsLen = __TS__CountVarargs(...)
		local listLen = sparseArray.sparseLength
		for i = 1, argsLen do
			sparseArray[listLen + i] = args[i]
		end
		sparseArray.sparseLength = listLen + argsLen
	end

	local function __TS__SparseArraySpread(sparseArray)
		local _unpack = unpack or table.unpack
		return _unpack(sparseArray, 1, sparseArray.sparseLength)
	end

	local function __TS__ArrayEvery(self, callbackfn, thisArg)
		for i = 1, #self do
			if not callbackfn(thisArg, self[i], i - 1, self) then
				return false
			end
		end
		return true
	end

	local function __TS__TypeOf(value)
		local luaType = type(value)
		if luaType == "table" then
			return "object"
		elseif luaType == "nil" then
			return "undefined"
		else
			return luaType
		end
	end

	local function __TS__ArrayFindIndex(self, callbackFn, thisArg)
		for i = 1, #self do
			if callbackFn(thisArg, self[i], i - 1, self) then
				return i - 1
			end
		end
		return -1
	end

	local function __TS__ArrayForEach(self, callbackFn, thisArg)
		for i = 1, #self do
			callbackFn(thisArg, self[i], i - 1, self)
		end
	end

	local function __TS__ArraySort(self, compareFn)
		if compareFn ~= nil then
			table.sort(
				self,
				function(a, b) return compareFn(nil, a, b) < 0 end
			)
		else
			table.sort(self)
		end
		return self
	end

	local function __TS__ArrayIndexOf(self, searchElement, fromIndex)
		if fromIndex == nil then
			fromIndex = 0
		end
		local len = #self
		if len == 0 then
			return -1
		end
		if fromIndex >= len then
			return -1
		end
		if fromIndex < 0 then
			fromIndex = len + fromIndex
			if fromIndex < 0 then
				fromIndex = 0
			end
		end
		for i = fromIndex + 1, len do
			if self[i] == searchElement then
				return i - 1
			end
		end
		return -1
	end

	local function __TS__ArrayConcat(self, ...)
		local items = {...}
		local result = {}
		local len = 0
		for i = 1, #self do
			len = len + 1
			result[len] = self[i]
		end
		for i = 1, #items do
			local item = items[i]
			if __TS__ArrayIsArray(item) then
				for j = 1, #item do
					len = len + 1
					result[len] = item[j]
				end
			else
				len = len + 1
				result[len] = item
			end
		end
		return result
	end

	local function __TS__ArrayPush(self, ...)
		local items = {...}
		local len = #self
		for i = 1, #items do
			len = len + 1
			self[len] = items[i]
		end
		return len
	end

	local function __TS__New(target, ...)
		local instance = setmetatable({}, target.prototype)
		instance:____constructor(...)
		return instance
	end

	local function __TS__StringStartsWith(self, searchString, position)
		if position == nil or position < 0 then
			position = 0
		end
		return string.sub(self, position + 1, #searchString + position) == searchString
	end

	return {
	  __TS__ArrayMap = __TS__ArrayMap,
	  __TS__ArrayIncludes = __TS__ArrayIncludes,
	  __TS__ArrayReverse = __TS__ArrayReverse,
	  __TS__ArraySlice = __TS__ArraySlice,
	  __TS__ArraySplice = __TS__ArraySplice,
	  __TS__ArrayFlatMap = __TS__ArrayFlatMap,
	  __TS__ArrayFilter = __TS__ArrayFilter,
	  __TS__ObjectAssign = __TS__ObjectAssign,
	  __TS__ArraySome = __TS__ArraySome,
	  __TS__ArrayIsArray = __TS__ArrayIsArray,
	  __TS__ArrayFind = __TS__ArrayFind,
	  __TS__SparseArrayNew = __TS__SparseArrayNew,
	  __TS__SparseArrayPush = __TS__SparseArrayPush,
	  __TS__SparseArraySpread = __TS__SparseArraySpread,
	  __TS__ArrayEvery = __TS__ArrayEvery,
	  __TS__TypeOf = __TS__TypeOf,
	  __TS__ArrayFindIndex = __TS__ArrayFindIndex,
	  __TS__ArrayForEach = __TS__ArrayForEach,
	  __TS__ArraySort = __TS__ArraySort,
	  __TS__ArrayIndexOf = __TS__ArrayIndexOf,
	  __TS__ArrayConcat = __TS__ArrayConcat,
	  __TS__ArrayPush = __TS__ArrayPush,
	  __TS__New = __TS__New,
	  __TS__StringStartsWith = __TS__StringStartsWith
	}
end

modules["save.assemble"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayIsArray = ____lualib.__TS__ArrayIsArray
	local ____exports = {}
	local ____objects = import("host.objects.lua")
	local addToCollection = ____objects.addToCollection
	local asKeyedTable = ____objects.asKeyedTable
	local assign = ____objects.assign
	local finishInstance = ____objects.finishInstance
	local ____objects = import("host.objects.lua")
	local finishTable = ____objects.finishTable
	local newCollection = ____objects.newCollection
	local ____table = import("host.table.lua")
	local isPlain = ____table.isPlain
	local ____failure = import("host.failure")
	local attempt = ____failure.attempt
	local ____marks = import("text.marks")
	local KV3_VALUE = ____marks.KV3_VALUE
	local marks = ____marks.marks
	local ____numbers = import("text.numbers")
	local isInteger = ____numbers.isInteger
	local ____strings = import("text.strings")
	local excerpt = ____strings.excerpt
	local ____classes = import("save.classes")
	local isTripleName = ____classes.isTripleName
	local makeTriple = ____classes.makeTriple
	local prototypeNamed = ____classes.prototypeNamed
	local ____codecs = import("save.codecs")
	local codecNamed = ____codecs.codecNamed
	local ____linker = import("save.linker")
	local newLinker = ____linker.newLinker
	____exports.NOTE_KEYS = {
		"@id",
		"@type",
		"@index",
		"@codec",
		"@length",
		"@text",
		"@pairs",
		"@keyed"
	}
	local MAX_LIST_LENGTH = 4294967295
	--- With `isInspecting`, classes and codecs are not needed: marked plain tables stand for their values.
	function ____exports.newAssembler(refuse, isInspecting)
		local hasConverted
		local function damaged(at, what)
			return refuse(at, "damaged", what)
		end
		local linker = newLinker(damaged)
		local function joinPieces(____bindingPattern0)
			local at
			local notes
			local count
			local draft
			draft = ____bindingPattern0.draft
			count = ____bindingPattern0.count
			notes = ____bindingPattern0.notes
			at = ____bindingPattern0.at
			local pieces = {}
			do
				local index = 1
				while index <= count do
					local piece = draft[index]
					if type(piece) == "string" then
						pieces[#pieces + 1] = piece
					end
					index = index + 1
				end
			end
			local isWhole = #pieces == count and notes["@text"] == count
			if not isWhole then
				error(
					damaged(at, "a piece of this long string is missing"),
					0
				)
			end
			return table.concat(pieces, "")
		end
		local function pairAt(item, at)
			if not isPlain(item) then
				error(
					damaged(at, "each entry here must be a block with a \"key\" and a \"value\""),
					0
				)
			end
			return item
		end
		local function checkNumbered(____bindingPattern0, what)
			local at
			local nils
			local count
			local draft
			draft = ____bindingPattern0.draft
			count = ____bindingPattern0.count
			nils = ____bindingPattern0.nils
			at = ____bindingPattern0.at
			local present = 0
			do
				local index = 1
				while index <= count do
					if draft[index] ~= nil then
						present = present + 1
					end
					index = index + 1
				end
			end
			if present + nils ~= count then
				error(
					damaged(at, "the entries of a " .. what .. " must be numbered from 1"),
					0
				)
			end
		end
		local function buildCollection(kind, block, part)
			local ____block_0 = block
			local draft = ____block_0.draft
			local count = ____block_0.count
			local at = ____block_0.at
			checkNumbered(block, kind)
			local collection = newCollection(
				kind,
				prototypeNamed(kind)
			)
			part.value = collection
			part.fill = function()
				do
					local index = 1
					while index <= count do
						local item = draft[index]
						local pair = kind == "Set" and ({key = item, value = item}) or pairAt(item, at)
						local isGone = pair.key == nil and hasConverted
						if not isGone and not addToCollection(collection, kind, pair.key, pair.value) then
							error(
								refuse(at, "unsupported-key", "in Lua a " .. kind .. " cannot hold nil or NaN as a key"),
								0
							)
						end
						index = index + 1
					end
				end
			end
		end
		hasConverted = false
		local function buildConverted(name, block, part)
			local found = codecNamed(name)
			if found == nil then
				error(
					refuse(
						block.at,
						"unknown-codec",
						"register the codec " .. excerpt(name) .. " before loading"
					),
					0
				)
			end
			part.convert = function()
				local ____attempt_result_1 = attempt(
					"codec-failed",
					function() return found.codec.load(block.draft[1]) end
				)
				local value = ____attempt_result_1.value
				local problem = ____attempt_result_1.problem
				if problem ~= nil then
					error(
						refuse(block.at, "codec-failed", "the codec " .. name .. " failed: " .. problem.message),
						0
					)
				end
				hasConverted = hasConverted or value == nil
				return value
			end
		end
		local function plainTable(____bindingPattern0)
			local at
			local notes
			local draft
			draft = ____bindingPattern0.draft
			notes = ____bindingPattern0.notes
			at = ____bindingPattern0.at
			local length = notes["@length"]
			if length ~= nil and (not isInteger(length) or length < 0 or length > MAX_LIST_LENGTH) then
				error(
					damaged(at, "@length must be a whole number"),
					0
				)
			end
			return notes["@keyed"] == nil and finishTable(draft, length) or asKeyedTable(draft)
		end
		local function standIn(block, mark)
			local ____table = plainTable(block)
			marks[____table] = mark
			return ____table
		end
		local function instanceOf(block, key, name)
			local ____block_2 = block
			local draft = ____block_2.draft
			local count = ____block_2.count
			local notes = ____block_2.notes
			local at = ____block_2.at
			local prototype = prototypeNamed(name)
			if isTripleName(name) then
				local x = draft.x
				local y = draft.y
				local z = draft.z
				if type(x) ~= "number" or type(y) ~= "number" or type(z) ~= "number" or count ~= 3 then
					error(
						damaged(at, "a " .. name .. " has just the numbers x, y and z"),
						0
					)
				end
				if prototype == nil then
					return makeTriple(name, {x = x, y = y, z = z})
				end
			end
			if name == KV3_VALUE[2] then
				return standIn(block, KV3_VALUE)
			end
			if isInspecting then
				return standIn(block, {key, name})
			end
			if prototype == nil then
				error(
					refuse(
						at,
						"unknown-class",
						"register the class " .. excerpt(name) .. " before loading"
					),
					0
				)
			end
			local instance = finishInstance(draft, prototype, key == "@index", notes["@keyed"] ~= nil)
			if instance == nil then
				error(
					refuse(at, "unsupported-key", "in Node the keys of a " .. name .. " must be strings"),
					0
				)
			end
			if key == "@index" then
				marks[instance] = {key, name}
			end
			return instance
		end
		local function addAnnex(____bindingPattern0, part)
			local at
			local notes
			notes = ____bindingPattern0.notes
			at = ____bindingPattern0.at
			local ____notes__40keyed_3 = notes["@keyed"]
			if ____notes__40keyed_3 == nil then
				____notes__40keyed_3 = notes["@pairs"]
			end
			local list = ____notes__40keyed_3
			if list == nil then
				return
			end
			if not __TS__ArrayIsArray(list) or part.holder ~= part.value then
				error(
					damaged(at, "@pairs and @keyed are lists, in a table"),
					0
				)
			end
			part.fill = function()
				for ____, item in ipairs(list) do
					local ____pairAt_result_4 = pairAt(item, at)
					local key = ____pairAt_result_4.key
					local value = ____pairAt_result_4.value
					local ____temp_5
					if notes["@keyed"] == nil then
						____temp_5 = type(key) == "string"
					else
						____temp_5 = key ~= nil and key == key
					end
					local isKey = ____temp_5
					if isKey then
						assign(part.holder, key, value)
					elseif key ~= nil or not hasConverted then
						error(
							damaged(at, "an entry here lacks a key of the right kind"),
							0
						)
					end
				end
			end
		end
		local function buildValue(block, part)
			local ____block_6 = block
			local notes = ____block_6.notes
			local count = ____block_6.count
			local at = ____block_6.at
			local key = "@type"
			if notes["@codec"] ~= nil then
				key = "@codec"
			elseif notes["@index"] ~= nil then
				key = "@index"
			end
			local name = notes[key]
			if name ~= nil and type(name) ~= "string" then
				error(
					damaged(at, key .. " must be a name"),
					0
				)
			end
			if key == "@codec" then
				checkNumbered(block, "codec")
				if count ~= 1 then
					error(
						damaged(at, "a codec has one entry"),
						0
					)
				end
			end
			if notes["@text"] ~= nil then
				part.value = joinPieces(block)
			elseif name == nil then
				local ____part_8 = part
				local ____plainTable_result_7 = plainTable(block)
				part.holder = ____plainTable_result_7
				____part_8.value = ____plainTable_result_7
			elseif key == "@codec" and not isInspecting then
				buildConverted(name, block, part)
			elseif key == "@codec" then
				local ____part_10 = part
				local ____standIn_result_9 = standIn(block, {key, name})
				part.holder = ____standIn_result_9
				____part_10.value = ____standIn_result_9
			elseif name == "Map" or name == "Set" then
				buildCollection(name, block, part)
			else
				local ____part_12 = part
				local ____instanceOf_result_11 = instanceOf(block, key, name)
				part.holder = ____instanceOf_result_11
				____part_12.value = ____instanceOf_result_11
			end
		end
		return {
			build = function(draft, count, ____bindingPattern0, at)
				local nils
				local references
				local notes
				notes = ____bindingPattern0.notes
				references = ____bindingPattern0.references
				nils = ____bindingPattern0.nils
				local block = {
					draft = draft,
					count = count,
					notes = notes,
					references = references,
					nils = nils,
					at = at
				}
				local part = {at = at, value = nil, holder = draft, references = references}
				buildValue(block, part)
				addAnnex(block, part)
				local id = notes["@id"]
				local hasWork = id ~= nil or #references > 0 or (part.fill or part.convert) ~= nil
				if hasWork and (id ~= nil and not isInteger(id) or not linker.add(part, id)) then
					error(
						damaged(at, "@id must be a number that no other block has"),
						0
					)
				end
				return part
			end,
			link = linker.link
		}
	end
	return ____exports
end

modules["save.blocks"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
	local ____exports = {}
	local ____objects = import("host.objects.lua")
	local asOddTable = ____objects.asOddTable
	local pairsOf = ____objects.pairsOf
	local ____table = import("host.table.lua")
	local NULL = ____table.NULL
	local isPlain = ____table.isPlain
	local listLength = ____table.listLength
	local newLookup = ____table.newLookup
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codePointAt = ____text.codePointAt
	local slice = ____text.slice
	local widthOf = ____text.widthOf
	local ____failure = import("host.failure")
	local attempt = ____failure.attempt
	local ____marks = import("text.marks")
	local marks = ____marks.marks
	local ____shapes = import("text.shapes")
	local keysOf = ____shapes.keysOf
	local shapeCache = ____shapes.shapeCache
	local sortFields = ____shapes.sortFields
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local ____classes = import("save.classes")
	local classMarkOf = ____classes.classMarkOf
	local isTripleName = ____classes.isTripleName
	local ____codecs = import("save.codecs")
	local codecFor = ____codecs.codecFor
	local codecs = ____codecs.codecs
	local ____format = import("save.format")
	local MAX_TOKEN = ____format.MAX_TOKEN
	local PIECE_LENGTH = ____format.PIECE_LENGTH
	local ____key_2Dorder = import("save.key-order")
	local sortPairs = ____key_2Dorder.sortPairs
	local ____spelling = import("save.spelling")
	local spellAnyNumber = ____spelling.spellAnyNumber
	local spellKey = ____spelling.spellKey
	local spellString = ____spelling.spellString
	local ____support = import("save.support")
	local isKeyScalar = ____support.isKeyScalar
	local reasonAgainst = ____support.reasonAgainst
	local reasonAgainstAsItIs = ____support.reasonAgainstAsItIs
	local SHORT_LISTS = {{count = 0, note = {"@length", "0"}}}
	do
		local count = 1
		while count < 16 do
			SHORT_LISTS[#SHORT_LISTS + 1] = {count = count}
			count = count + 1
		end
	end
	local function shapeOfFields(all)
		local fields = __TS__ArrayFilter(
			all,
			function(____, ____bindingPattern0)
				local name
				name = ____bindingPattern0.name
				return #name <= MAX_TOKEN
			end
		)
		local longFields = #fields < #all and __TS__ArrayFilter(
			all,
			function(____, ____bindingPattern0)
				local name
				name = ____bindingPattern0.name
				return #name > MAX_TOKEN
			end
		) or nil
		return {fields = fields, count = #fields, longFields = longFields}
	end
	--- Tables that only the writer made, which no codec is asked about.
	local BOX = {"", ""}
	local function boxed(box)
		marks[box] = BOX
		return box
	end
	function ____exports.listBlock(items, note)
		return {table = items, count = #items, note = note}
	end
	function ____exports.longTextBlock(text)
		local pieces = {}
		local ____end = endOf(text)
		local at = FIRST
		while at < ____end do
			local from = at
			do
				local count = 0
				while count < PIECE_LENGTH and at < ____end do
					at = at + widthOf(codePointAt(text, at))
					count = count + 1
				end
			end
			pieces[#pieces + 1] = slice(text, from, at - 1)
		end
		return ____exports.listBlock(
			pieces,
			{
				"@text",
				tostring(#pieces)
			}
		)
	end
	local function fieldAt(key, userKey)
		if not isKeyScalar(userKey) then
			return nil
		end
		local name = spellKey(userKey)
		return {
			key = key,
			userKey = userKey,
			name = name,
			label = "\"" .. name .. "\"",
			rank = type(userKey) == "number" and userKey or nil
		}
	end
	local function pairsOfTable(____table)
		return __TS__ArrayMap(
			keysOf(____table),
			function(____, key) return {key = key, value = ____table[key]} end
		)
	end
	local shapeOf = shapeCache(
		function(key) return fieldAt(key, key) end,
		shapeOfFields
	)
	--- The function gives a value's block, or what follows "cannot save".
	function ____exports.blockMaker(refuse, skip)
		local hasCodecs = #codecs > 0
		local converted = newLookup()
		local isConversion = newLookup()
		local function codecBlock(value)
			local known = converted[value]
			if known ~= nil then
				return known
			end
			local ____isConversion_has_result_0
			if isConversion[value] ~= nil then
				____isConversion_has_result_0 = nil
			else
				____isConversion_has_result_0 = codecFor(value)
			end
			local found = ____isConversion_has_result_0
			if found == nil then
				return false
			end
			local ____attempt_result_1 = attempt(
				"codec-failed",
				function() return found.codec.save(value) end
			)
			local data = ____attempt_result_1.value
			local problem = ____attempt_result_1.problem
			if problem ~= nil then
				error(
					refuse("codec-failed", "the codec " .. found.name .. " failed: " .. problem.message),
					0
				)
			end
			local reason = data == value and "the very value that it was given" or reasonAgainst(data)
			if reason ~= nil then
				error(
					refuse("codec-failed", "the codec " .. found.name .. " gave " .. reason),
					0
				)
			end
			if isPlain(data) and codecFor(data) == found then
				isConversion[data] = true
			end
			local block = ____exports.listBlock(
				{data},
				{
					"@codec",
					spellString(found.name)
				}
			)
			block.count = 1
			block.isConverted = true
			converted[value] = block
			return block
		end
		local function dataOf(value)
			local block = hasCodecs and value ~= nil and value ~= NULL and codecBlock(value)
			local ____temp_2
			if block == false then
				____temp_2 = value
			else
				____temp_2 = block.table[1]
			end
			return ____temp_2
		end
		--- A pair is kept whole or not at all.
		local function keptPairs(____pairs)
			return __TS__ArrayFilter(
				____pairs,
				function(____, ____bindingPattern0)
					local value
					local key
					key = ____bindingPattern0.key
					value = ____bindingPattern0.value
					local againstKey = reasonAgainst(key)
					if skip == nil then
						if againstKey ~= nil then
							error(
								refuse("unsupported-key", "cannot save a key that is " .. againstKey),
								0
							)
						end
						return true
					end
					local ____temp_3
					if againstKey == nil then
						____temp_3 = reasonAgainst(value)
					else
						____temp_3 = "a key that is " .. againstKey
					end
					local reason = ____temp_3
					if reason ~= nil then
						skip(key, reason)
					end
					return reason == nil
				end
			)
		end
		local function shapedBlock(____table, shape, note, keyed)
			local ____shape_4 = shape
			local fields = ____shape_4.fields
			local count = ____shape_4.count
			local longFields = ____shape_4.longFields
			if longFields == nil then
				longFields = {}
			end
			local ____pairs = keptPairs(__TS__ArrayMap(
				longFields,
				function(____, ____bindingPattern0)
					local userKey
					local key
					key = ____bindingPattern0.key
					userKey = ____bindingPattern0.userKey
					return {key = userKey, value = ____table[key]}
				end
			))
			local keptKeyed = sortPairs(
				keptPairs(keyed),
				dataOf
			)
			for ____, pair in ipairs(keptKeyed) do
				____pairs[#____pairs + 1] = pair
			end
			if #____pairs == 0 then
				return {table = ____table, fields = fields, count = count, note = note}
			end
			local name = #keptKeyed > 0 and "@keyed" or "@pairs"
			return {
				table = ____table,
				fields = fields,
				count = count,
				note = note,
				annex = {
					name = name,
					pairs = __TS__ArrayMap(
						____pairs,
						function(____, pair) return boxed(pair) end
					)
				}
			}
		end
		local function oddBlock(____bindingPattern0, note)
			local length
			local ____pairs
			____pairs = ____bindingPattern0.pairs
			length = ____bindingPattern0.length
			local ____table = {}
			local fields = {}
			local keyed = {}
			__TS__ArrayForEach(
				____pairs,
				function(____, pair, index)
					local field = fieldAt(index, pair.key)
					____table[index] = pair.value
					if field == nil then
						keyed[#keyed + 1] = pair
					else
						fields[#fields + 1] = field
					end
				end
			)
			local ____temp_5
			if length == nil then
				____temp_5 = nil
			else
				____temp_5 = {
					"@length",
					spellAnyNumber(length)
				}
			end
			local lengthNote = ____temp_5
			return shapedBlock(
				____table,
				shapeOfFields(sortFields(fields)),
				note or lengthNote,
				keyed
			)
		end
		local function fieldsBlock(____table, note)
			local shape = shapeOf(____table)
			if shape == nil then
				return oddBlock(
					{pairs = pairsOfTable(____table)},
					note
				)
			end
			return note == nil and shape.longFields == nil and shape or shapedBlock(____table, shape, note, {})
		end
		local function collectionBlock(collection, isSet, note)
			local ____pairs = skip == nil and pairsOf(collection) or keptPairs(pairsOf(collection))
			return ____exports.listBlock(
				__TS__ArrayMap(
					____pairs,
					function(____, pair)
						local ____isSet_6
						if isSet then
							____isSet_6 = pair.key
						else
							____isSet_6 = boxed(pair)
						end
						return ____isSet_6
					end
				),
				note
			)
		end
		local function markedBlock(value, ____bindingPattern0)
			local name
			local key
			key = ____bindingPattern0[1]
			name = ____bindingPattern0[2]
			local note = {
				key,
				spellString(name)
			}
			local odd = asOddTable(value)
			if odd ~= nil then
				return oddBlock(odd, note)
			end
			if key == "@codec" then
				return {count = 1, note = note}
			end
			if name == "Map" or name == "Set" then
				return collectionBlock(value, name == "Set", note)
			end
			if not isTripleName(name) then
				return fieldsBlock(value, note)
			end
			local ____value_7 = value
			local x = ____value_7.x
			local y = ____value_7.y
			local z = ____value_7.z
			if type(x) ~= "number" or type(y) ~= "number" or type(z) ~= "number" then
				error(
					refuse("unsupported-value", "a " .. name .. " has the numbers x, y and z"),
					0
				)
			end
			return fieldsBlock({x = x, y = y, z = z}, note)
		end
		return function(value)
			local ____temp_8
			if type(value) == "table" then
				____temp_8 = marks[value]
			else
				____temp_8 = nil
			end
			local mark = ____temp_8
			if mark == BOX then
				return fieldsBlock(value)
			end
			local conversion = hasCodecs and codecBlock(value)
			if conversion ~= false then
				return conversion
			end
			if mark ~= nil then
				return markedBlock(value, mark)
			end
			local odd = asOddTable(value)
			if odd ~= nil then
				return oddBlock(odd)
			end
			if not isPlain(value) then
				return reasonAgainstAsItIs(value) or markedBlock(
					value,
					classMarkOf(value)
				)
			end
			local count = listLength(value)
			return count == nil and fieldsBlock(value) or (SHORT_LISTS[count + 1] or ({count = count}))
		end
	end
	return ____exports
end

modules["save.classes"] = function()
	local ____exports = {}
	local ____engine = import("host.engine.lua")
	local engine = ____engine.engine
	local ____lasting = import("host.lasting.lua")
	local lasting = ____lasting.lasting
	local ____objects = import("host.objects.lua")
	local NATIVE_COLLECTIONS = ____objects.NATIVE_COLLECTIONS
	local collectionKind = ____objects.collectionKind
	local delegateOf = ____objects.delegateOf
	local isUsualDelegate = ____objects.isUsualDelegate
	local ____objects = import("host.objects.lua")
	local prototypeOf = ____objects.prototypeOf
	local prototypeOfClass = ____objects.prototypeOfClass
	local ____table = import("host.table.lua")
	local newLookup = ____table.newLookup
	local newNotes = ____table.newNotes
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____chars = import("text.chars")
	local isWordChar = ____chars.isWordChar
	local ____marks = import("text.marks")
	local marks = ____marks.marks
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local skipWhile = ____strings.skipWhile
	local TRIPLE_NAMES = {"Vector", "QAngle"}
	local prototypes = newLookup()
	local names = lasting(
		"class names",
		newNotes()
	)
	function ____exports.checkName(name, whose)
		local function isNameChar(code)
			return isWordChar(code) or code == 46
		end
		local isName = type(name) == "string" and name ~= "" and skipWhile(name, FIRST, isNameChar) == endOf(name)
		if not isName or #name > 100 then
			error(
				failure("bad-argument", whose .. " name is up to 100 letters, digits, dots and underscores"),
				0
			)
		end
	end
	--- Lets saves hold instances of a class: Valve's `class()`, a metatable, a prototype, or a TypeScript class.
	function ____exports.register(name, definition)
		____exports.checkName(name, "a class's")
		local prototype = prototypeOfClass(definition)
		if prototype == nil then
			error(
				failure("bad-argument", "the class given for " .. name .. " is not a class"),
				0
			)
		end
		local kind = collectionKind(prototype)
		if kind == nil and (name == "Map" or name == "Set") then
			error(
				failure("bad-argument", "the name " .. name .. " is kept for the standard class"),
				0
			)
		end
		prototypes[kind or name] = prototype
		names[prototype] = kind or name
	end
	for ____, definition in ipairs(NATIVE_COLLECTIONS) do
		____exports.register("native", definition)
	end
	function ____exports.prototypeNamed(name)
		return prototypes[name]
	end
	function ____exports.isTripleName(name)
		return name == "Vector" or name == "QAngle"
	end
	local function tripleNameOf(prototype)
		for ____, name in ipairs(TRIPLE_NAMES) do
			local make = engine()[name]
			if make ~= nil and prototypeOf(make(0, 0, 0)) == prototype then
				names[prototype] = name
				return name
			end
		end
		return nil
	end
	--- What a save calls an instance's class, if that is known.
	function ____exports.classMarkOf(instance)
		local prototype = prototypeOf(instance)
		if prototype == nil then
			return nil
		end
		local own = names[prototype]
		if own ~= nil then
			return marks[instance] or ({"@type", own})
		end
		local delegate = delegateOf(prototype)
		local ____temp_0
		if delegate == nil then
			____temp_0 = nil
		else
			____temp_0 = names[delegate]
		end
		local delegated = ____temp_0
		if delegated ~= nil then
			return {
				isUsualDelegate(delegate) and "@type" or "@index",
				delegated
			}
		end
		local triple = tripleNameOf(prototype)
		local ____temp_1
		if triple == nil then
			____temp_1 = nil
		else
			____temp_1 = {"@type", triple}
		end
		return ____temp_1
	end
	--- The game's own, or where there is no game a plain table that stands for one.
	function ____exports.makeTriple(name, triple)
		local make = engine()[name]
		if make ~= nil then
			return make(triple.x, triple.y, triple.z)
		end
		marks[triple] = {"@type", name}
		return triple
	end
	return ____exports
end

modules["save.code.index"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
	local __TS__ArraySlice = ____lualib.__TS__ArraySlice
	local ____exports = {}
	local ____bytes = import("text.bytes")
	local utf8Values = ____bytes.utf8Values
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____key = import("save.key")
	local keyText = ____key.keyText
	local ____letters = import("save.code.letters")
	local fromLetters = ____letters.fromLetters
	local toLetters = ____letters.toLetters
	local ____payload = import("save.code.payload")
	local MAX_PAYLOAD = ____payload.MAX_PAYLOAD
	local fromPayload = ____payload.fromPayload
	local toPayload = ____payload.toPayload
	local ____sha256 = import("save.code.sha256")
	local hmac = ____sha256.hmac
	local FORMAT = 1
	local SIGNATURE_BYTES = 8
	local function signer(options)
		local secret = options and options.secret
		if type(secret) ~= "string" or secret == "" then
			error(
				failure("bad-argument", "a code needs a secret"),
				0
			)
		end
		local player = utf8Values(keyText(options and options.player, "the player"))
		local head = __TS__ArrayConcat(
			utf8Values("dotakv code " .. tostring(#player) .. ":"),
			player
		)
		return function(body) return __TS__ArraySlice(
			hmac(
				utf8Values(secret),
				__TS__ArrayConcat(head, body)
			),
			0,
			SIGNATURE_BYTES
		) end
	end
	--- Plain data as a short signed text that a player can paste into chat.
	function ____exports.encode(value, options)
		local sign = signer(options)
		local body = __TS__ArrayConcat(
			{FORMAT},
			toPayload(value)
		)
		return toLetters(__TS__ArrayConcat(
			body,
			sign(body)
		))
	end
	--- Forgives case, spaces, dashes and look-alike letters; refuses any other change, and another player's code.
	function ____exports.decode(code, options)
		local sign = signer(options)
		if type(code) ~= "string" then
			error(
				failure("bad-argument", "a code is a string"),
				0
			)
		end
		local ____temp_4
		if #code > 8 * MAX_PAYLOAD then
			____temp_4 = nil
		else
			____temp_4 = fromLetters(code)
		end
		local bytes = ____temp_4 or ({})
		local body = __TS__ArraySlice(
			bytes,
			0,
			math.max(0, #bytes - SIGNATURE_BYTES)
		)
		local signature = sign(body)
		local difference = #body < 2 and 1 or 0
		do
			local index = 0
			while index < SIGNATURE_BYTES do
				difference = difference + math.abs(signature[index + 1] - (bytes[#body + index + 1] or -1))
				index = index + 1
			end
		end
		if difference ~= 0 then
			error(
				failure("bad-code", "the code is mistyped, or belongs to another player"),
				0
			)
		end
		if body[1] ~= FORMAT then
			error(
				failure("newer-format", "the code is from a newer version of the game"),
				0
			)
		end
		return fromPayload(__TS__ArraySlice(body, 1))
	end
	return ____exports
end

modules["save.code.letters"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local ____exports = {}
	local ____table = import("host.table.lua")
	local newLookup = ____table.newLookup
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codePointAt = ____text.codePointAt
	local lowerAscii = ____text.lowerAscii
	local slice = ____text.slice
	local widthOf = ____text.widthOf
	local ____position = import("text.position")
	local failureAt = ____position.failureAt
	local ____strings = import("text.strings")
	local characterAt = ____strings.characterAt
	local endOf = ____strings.endOf
	local ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
	--- After each letter of the alphabet, what people type for it: its neighbours in shape, and Cyrillic twins.
	local LOOK_ALIKES = {
		"0OoОо",
		"1IiLl|",
		"3Зз",
		"AАа",
		"BВв",
		"CСс",
		"EЕе",
		"HНн",
		"KКк",
		"MМм",
		"PРр",
		"TТт",
		"VUu",
		"XХх",
		"YУу"
	}
	local values = newLookup()
	do
		local value = 0
		while value < 32 do
			values[codePointAt(ALPHABET, FIRST + value)] = value
			values[codePointAt(
				lowerAscii(ALPHABET),
				FIRST + value
			)] = value
			value = value + 1
		end
	end
	for ____, group in ipairs(LOOK_ALIKES) do
		local value = values[codePointAt(group, FIRST)] or 0
		do
			local at = FIRST
			while at < endOf(group) do
				values[codePointAt(group, at)] = value
				at = at + widthOf(codePointAt(group, at))
			end
		end
	end
	local function isFiller(point)
		return point <= 32 or point == 45 or point == 160 or point >= 8192 and point <= 8213 or point == 65279
	end
	--- Cuts a row of `from`-bit numbers into `to`-bit ones; `rest` holds the bits left over.
	local function regroup(numbers, from, to)
		local groups = {}
		local rest = 0
		local restBits = 0
		for ____, number in ipairs(numbers) do
			rest = rest * 2 ^ from + number
			do
				restBits = restBits + from
				while restBits >= to do
					groups[#groups + 1] = math.floor(rest / 2 ^ (restBits - to))
					rest = rest % 2 ^ (restBits - to)
					restBits = restBits - to
				end
			end
		end
		return {groups = groups, rest = rest, restBits = restBits}
	end
	function ____exports.toLetters(bytes)
		local ____regroup_result_0 = regroup(bytes, 8, 5)
		local groups = ____regroup_result_0.groups
		local rest = ____regroup_result_0.rest
		local restBits = ____regroup_result_0.restBits
		if restBits > 0 then
			groups[#groups + 1] = math.floor(rest * 2 ^ (5 - restBits))
		end
		return table.concat(
			__TS__ArrayMap(
				groups,
				function(____, value) return slice(ALPHABET, FIRST + value, FIRST + value) end
			),
			""
		)
	end
	--- Nothing if the letters do not end as `toLetters` ends them.
	function ____exports.fromLetters(text)
		local numbers = {}
		local at = FIRST
		while at < endOf(text) do
			local point = codePointAt(text, at)
			local value = values[point]
			if value ~= nil then
				numbers[#numbers + 1] = value
			elseif not isFiller(point) then
				error(
					failureAt(
						{text = text, file = "<code>"},
						at,
						"bad-code",
						"a code has no \"" .. characterAt(text, at) .. "\""
					),
					0
				)
			end
			at = at + widthOf(point)
		end
		local ____regroup_result_1 = regroup(numbers, 5, 8)
		local groups = ____regroup_result_1.groups
		local rest = ____regroup_result_1.rest
		local restBits = ____regroup_result_1.restBits
		return rest == 0 and restBits < 5 and groups or nil
	end
	return ____exports
end

modules["save.code.payload"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayPush = ____lualib.__TS__ArrayPush
	local __TS__ArraySlice = ____lualib.__TS__ArraySlice
	local ____exports = {}
	local ____bytes = import("host.bytes.lua")
	local bytesOf = ____bytes.bytesOf
	local fromUtf8 = ____bytes.fromUtf8
	local ____objects = import("host.objects.lua")
	local finishTable = ____objects.finishTable
	local isObject = ____objects.isObject
	local ____table = import("host.table.lua")
	local NULL = ____table.NULL
	local describeValue = ____table.describeValue
	local newLookup = ____table.newLookup
	local ____bytes = import("text.bytes")
	local utf8Values = ____bytes.utf8Values
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local failureIn = ____failure.failureIn
	local ____numbers = import("text.numbers")
	local MAX_SAFE_INTEGER = ____numbers.MAX_SAFE_INTEGER
	local isInteger = ____numbers.isInteger
	local ____path = import("text.path")
	local spellPath = ____path.spellPath
	local ____blocks = import("save.blocks")
	local blockMaker = ____blocks.blockMaker
	local ____spelling = import("save.spelling")
	local MALFORMED = ____spelling.MALFORMED
	local readScalar = ____spelling.readScalar
	local spellAnyNumber = ____spelling.spellAnyNumber
	local spellString = ____spelling.spellString
	____exports.MAX_PAYLOAD = 2000
	local MAX_LEVELS = 32
	--- The largest count that fits in a tag; it says that the rest follows.
	local LONG = 31
	function ____exports.toPayload(data)
		local put
		local bytes = {}
		local keys = {}
		local seen = newLookup()
		local function refuse(code, what)
			return failureIn(
				spellPath(keys),
				code,
				what
			)
		end
		local blockOf = blockMaker(refuse)
		local function checkRoom(size)
			if #bytes + size > ____exports.MAX_PAYLOAD then
				error(
					refuse(
						"too-large",
						"a code holds up to " .. tostring(____exports.MAX_PAYLOAD) .. " bytes"
					),
					0
				)
			end
		end
		local function putNatural(value)
			local rest = value
			do
				while rest >= 128 do
					bytes[#bytes + 1] = 128 + math.floor(rest % 128)
					rest = math.floor(rest / 128)
				end
			end
			bytes[#bytes + 1] = math.floor(rest)
		end
		local function putCount(tag, count)
			checkRoom(count)
			bytes[#bytes + 1] = tag + math.min(count, LONG)
			if count >= LONG then
				putNatural(count - LONG)
			end
		end
		local function putToken(token)
			checkRoom(#token)
			local values = utf8Values(token)
			putCount(160, #values)
			for ____, value in ipairs(values) do
				bytes[#bytes + 1] = value
			end
		end
		local function putNumber(value)
			if not isInteger(value) or math.abs(value / 1) > MAX_SAFE_INTEGER or 1 / value == -math.huge then
				putToken(spellAnyNumber(value))
			elseif value >= 0 and value < 64 then
				bytes[#bytes + 1] = math.floor(value)
			elseif value >= 0 and value < 16384 then
				__TS__ArrayPush(
					bytes,
					64 + math.floor(value / 256),
					math.floor(value % 256)
				)
			else
				bytes[#bytes + 1] = value > 0 and 228 or 229
				putNatural(math.abs(value / 1))
			end
		end
		local function putTable(value)
			local block = blockOf(value)
			if type(block) == "string" then
				error(
					refuse("unsupported-value", "cannot save " .. block),
					0
				)
			end
			local ____table = block.table
			if ____table == nil then
				____table = value
			end
			local fields = block.fields
			local count = block.count
			local note = block.note
			local annex = block.annex
			local isPlainData = annex == nil and (note == nil or note[2] == "0")
			if not isPlainData or seen[value] ~= nil or #keys >= MAX_LEVELS then
				error(
					refuse(
						"unsupported-value",
						"a code holds plain tables, each once, " .. tostring(MAX_LEVELS) .. " deep at most"
					),
					0
				)
			end
			seen[value] = true
			putCount(fields == nil and 128 or 192, count)
			do
				local index = 0
				while index < count do
					if fields ~= nil then
						put(fields[index + 1].userKey)
					end
					keys[#keys + 1] = fields == nil and index + 1 or fields[index + 1].userKey
					local ____temp_0
					if fields == nil then
						____temp_0 = ____table[index + 1]
					else
						____temp_0 = ____table[fields[index + 1].key]
					end
					put(____temp_0)
					table.remove(keys)
					index = index + 1
				end
			end
		end
		put = function(value)
			if type(value) == "number" then
				putNumber(value)
			elseif type(value) == "string" then
				putToken(spellString(value))
			elseif type(value) == "boolean" then
				bytes[#bytes + 1] = value and 225 or 224
			elseif value == nil or value == NULL then
				bytes[#bytes + 1] = value == nil and 226 or 227
			elseif isObject(value) then
				putTable(value)
			else
				error(
					refuse(
						"unsupported-value",
						"cannot save " .. describeValue(value)
					),
					0
				)
			end
			checkRoom(0)
		end
		put(data)
		return bytes
	end
	function ____exports.fromPayload(bytes)
		local at = 0
		local function malformed()
			return failure("bad-code", "the code is signed, but holds no data that dotakv wrote")
		end
		local function take()
			if at >= #bytes then
				error(
					malformed(),
					0
				)
			end
			at = at + 1
			return bytes[at]
		end
		local function takeNatural()
			local value = 0
			do
				local place = 2 ^ 0
				while place <= MAX_SAFE_INTEGER do
					local byte = take()
					value = value + byte % 128 * place
					if byte < 128 then
						return math.floor(value)
					end
					place = place * 128
				end
			end
			error(
				malformed(),
				0
			)
		end
		local takeValue
		takeValue = function(depth)
			local tag = take()
			if tag < 64 then
				return tag
			end
			if tag < 128 then
				return (tag - 64) * 256 + take()
			end
			if tag == 228 or tag == 229 then
				return tag == 228 and takeNatural() or -takeNatural()
			end
			if tag == 225 or tag == 224 then
				return tag == 225
			end
			if tag == 226 or tag == 227 then
				local ____temp_1
				if tag == 226 then
					____temp_1 = nil
				else
					____temp_1 = NULL
				end
				return ____temp_1
			end
			if tag > 229 or depth > MAX_LEVELS then
				error(
					malformed(),
					0
				)
			end
			local count = tag % 32 == LONG and LONG + takeNatural() or tag % 32
			if count > #bytes - at then
				error(
					malformed(),
					0
				)
			end
			if tag >= 160 and tag < 192 then
				local token = fromUtf8(
					bytesOf(__TS__ArraySlice(bytes, at, at + count)),
					0,
					count
				)
				local value = token == nil and MALFORMED or readScalar(token)
				if value == MALFORMED then
					error(
						malformed(),
						0
					)
				end
				at = at + count
				return value
			end
			local draft = newLookup()
			do
				local index = 1
				while index <= count do
					local key = tag < 160 and index or takeValue(depth + 1)
					if key == nil or key ~= key or type(key) == "table" then
						error(
							malformed(),
							0
						)
					end
					draft[key] = takeValue(depth + 1)
					index = index + 1
				end
			end
			return finishTable(draft, tag < 160 and count or nil)
		end
		local data = takeValue(0)
		if at < #bytes then
			error(
				malformed(),
				0
			)
		end
		return data
	end
	return ____exports
end

modules["save.code.sha256"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
	local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
	local __TS__ArraySlice = ____lualib.__TS__ArraySlice
	local ____exports = {}
	local ____bits = import("host.bits.lua")
	local xor = ____bits.xor
	local WORD = 2 ^ 32
	local BLOCK_BYTES = 64
	local function fractionOfRoot(prime, degree)
		local scaled = prime ^ (1 / degree) % 1 * WORD
		return scaled - scaled % 1
	end
	local INITIAL = {}
	local ROUND_CONSTANTS = {}
	--- From the first 64 primes. Not at loading, which every `require` of dotakv would pay for.
	local function workOutConstants()
		local primes = {}
		do
			local candidate = 2
			while #primes < 64 do
				local number = candidate
				if __TS__ArrayEvery(
					primes,
					function(____, prime) return number % prime ~= 0 end
				) then
					primes[#primes + 1] = number
				end
				candidate = candidate + 1
			end
		end
		for ____, prime in ipairs(primes) do
			if #INITIAL < 8 then
				INITIAL[#INITIAL + 1] = fractionOfRoot(prime, 2)
			end
			ROUND_CONSTANTS[#ROUND_CONSTANTS + 1] = fractionOfRoot(prime, 3)
		end
	end
	local function shift(word, places)
		return (word - word % 2 ^ places) / 2 ^ places
	end
	local function rotate(word, places)
		return shift(word, places) + word % 2 ^ places * 2 ^ (32 - places)
	end
	local function ____and(a, b)
		return (a + b - xor(a, b)) / 2
	end
	local function compress(state, bytes, offset)
		local schedule = {}
		do
			local round = 0
			while round < 16 do
				local at = offset + 4 * round
				schedule[round + 1] = bytes[at + 1] * 2 ^ 24 + bytes[at + 1 + 1] * 65536 + bytes[at + 2 + 1] * 256 + bytes[at + 3 + 1]
				round = round + 1
			end
		end
		do
			local round = 16
			while round < 64 do
				local far = schedule[round - 15 + 1]
				local near = schedule[round - 2 + 1]
				local first = xor(
					xor(
						rotate(far, 7),
						rotate(far, 18)
					),
					shift(far, 3)
				)
				local second = xor(
					xor(
						rotate(near, 17),
						rotate(near, 19)
					),
					shift(near, 10)
				)
				schedule[round + 1] = (schedule[round - 16 + 1] + first + schedule[round - 7 + 1] + second) % WORD
				round = round + 1
			end
		end
		local working = state
		do
			local round = 0
			while round < 64 do
				local a, b, c, d, e, f, g, h = unpack(working, 1, 8)
				local choice = xor(
					g,
					____and(
						e,
						xor(f, g)
					)
				)
				local majority = xor(
					____and(
						a,
						xor(b, c)
					),
					____and(b, c)
				)
				local first = h + xor(
					xor(
						rotate(e, 6),
						rotate(e, 11)
					),
					rotate(e, 25)
				) + choice + ROUND_CONSTANTS[round + 1] + schedule[round + 1]
				local second = xor(
					xor(
						rotate(a, 2),
						rotate(a, 13)
					),
					rotate(a, 22)
				) + majority
				working = {
					(first + second) % WORD,
					a,
					b,
					c,
					(d + first) % WORD,
					e,
					f,
					g
				}
				round = round + 1
			end
		end
		do
			local index = 0
			while index < 8 do
				state[index + 1] = (state[index + 1] + working[index + 1]) % WORD
				index = index + 1
			end
		end
	end
	local function pushBytes(bytes, value, count)
		do
			local index = count - 1
			while index >= 0 do
				bytes[#bytes + 1] = math.floor(shift(value, 8 * index) % 256)
				index = index - 1
			end
		end
	end
	function ____exports.sha256(message)
		if #INITIAL == 0 then
			workOutConstants()
		end
		local bytes = __TS__ArrayConcat(message, {128})
		while #bytes % BLOCK_BYTES ~= BLOCK_BYTES - 8 do
			bytes[#bytes + 1] = 0
		end
		pushBytes(bytes, #message * 2 ^ 3, 8)
		local state = __TS__ArraySlice(INITIAL)
		do
			local offset = 0
			while offset < #bytes do
				compress(state, bytes, offset)
				offset = offset + BLOCK_BYTES
			end
		end
		local digest = {}
		for ____, word in ipairs(state) do
			pushBytes(digest, word, 4)
		end
		return digest
	end
	function ____exports.hmac(key, message)
		local short = #key > BLOCK_BYTES and ____exports.sha256(key) or key
		local function padded(mask)
			local block = {}
			do
				local index = 0
				while index < BLOCK_BYTES do
					block[index + 1] = xor(index < #short and short[index + 1] or 0, mask)
					index = index + 1
				end
			end
			return block
		end
		return ____exports.sha256(__TS__ArrayConcat(
			padded(92),
			____exports.sha256(__TS__ArrayConcat(
				padded(54),
				message
			))
		))
	end
	return ____exports
end

modules["save.codec-cycles"] = function()
	local entriesOf = pairs
	local ____exports = {}
	local ____table = import("host.table.lua")
	local newLookup = ____table.newLookup
	local ____codecs = import("save.codecs")
	local codecFor = ____codecs.codecFor
	local ____open_2Dblocks = import("save.open-blocks")
	local placeOf = ____open_2Dblocks.placeOf
	____exports.newConversions = function() return {
		all = {},
		byValue = newLookup()
	} end
	local function isOwnTable(converted, ____table)
		if converted.parts == nil then
			converted.parts = newLookup()
			local fields = converted.value
			if type(fields) == "table" then
				for key in entriesOf(fields) do
					local field = fields[key]
					if type(field) == "table" then
						converted.parts[field] = true
					end
				end
			end
		end
		return converted.parts[____table] ~= nil and codecFor(____table) == nil
	end
	--- The owner of the block of a converted value, which is met for the first time.
	function ____exports.noteConverted(____bindingPattern0, outer, value)
		local byValue
		local all
		all = ____bindingPattern0.all
		byValue = ____bindingPattern0.byValue
		local converted = {value = value, links = {}}
		all[#all + 1] = converted
		byValue[value] = converted
		local ____opt_0 = outer
		if ____opt_0 ~= nil then
			local ____temp_3 = outer and outer.converted.links
			____temp_3[#____temp_3 + 1] = {to = converted}
		end
		return {converted = converted, isInOwnTable = false}
	end
	--- The owner of the block of any other table.
	function ____exports.ownerInside(outer, ____table)
		local ____outer_5 = outer
		local converted = ____outer_5.converted
		return (outer.isInOwnTable or not isOwnTable(converted, ____table)) and outer or ({converted = converted, isInOwnTable = true})
	end
	--- Notes that the data of `owner` refers to a table which is written elsewhere.
	function ____exports.noteReference(____bindingPattern0, owner, ____table, open)
		local byValue
		byValue = ____bindingPattern0.byValue
		local to = byValue[____table]
		if to == nil or to == owner.converted and owner.isInOwnTable then
			return
		end
		local ____owner_converted_links_6 = owner.converted.links
		____owner_converted_links_6[#____owner_converted_links_6 + 1] = {
			to = to,
			place = placeOf(open)
		}
	end
	--- The place of a reference in the ring that the last link followed has closed. Every ring has one.
	local function placeInRing(path)
		do
			local index = #path - 1
			while index >= 0 do
				local ____path_index_7 = path[index + 1]
				local links = ____path_index_7.links
				local followed = ____path_index_7.followed
				local ____links_followed_8 = links[followed]
				local place = ____links_followed_8.place
				if place ~= nil then
					return place
				end
				index = index - 1
			end
		end
		return nil
	end
	--- Where a ring of converted values closes, if there is one.
	function ____exports.findRing(____bindingPattern0)
		local all
		all = ____bindingPattern0.all
		for ____, first in ipairs(all) do
			local path = first.isSearched == true and ({}) or ({first})
			while #path > 0 do
				local last = path[#path]
				local followed = last.followed or 0
				last.followed = followed + 1
				local ____opt_9 = last.links[followed + 1]
				local next = ____opt_9 and ____opt_9.to
				if next == nil then
					last.isSearched = true
					table.remove(path)
				elseif next.followed == nil then
					path[#path + 1] = next
				elseif next.isSearched ~= true then
					return placeInRing(path)
				end
			end
		end
		return nil
	end
	return ____exports
end

modules["save.codecs"] = function()
	local ____exports = {}
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____classes = import("save.classes")
	local checkName = ____classes.checkName
	function ____exports.codecNamed(name)
		for ____, each in ipairs(____exports.codecs) do
			if each.name == name then
				return each
			end
		end
		return nil
	end
	____exports.codecs = {}
	--- Lets saves hold the values that `codec.is` accepts, also as keys.
	function ____exports.registerCodec(name, codec)
		checkName(name, "a codec's")
		if type(codec and codec.is) ~= "function" or type(codec.save) ~= "function" or type(codec.load) ~= "function" then
			error(
				failure("bad-argument", "the codec " .. name .. " needs the functions is, save and load"),
				0
			)
		end
		local known = ____exports.codecNamed(name)
		if known == nil then
			local ____exports_codecs_2 = ____exports.codecs
			____exports_codecs_2[#____exports_codecs_2 + 1] = {name = name, codec = codec}
		else
			known.codec = codec
		end
	end
	local function accepts(codec, value)
		do
			local function ____catch()
				return true, false
			end
			local ____try, ____hasReturned, ____returnValue = pcall(function()
				return true, not not codec.is(value)
			end)
			if not ____try then
				____hasReturned, ____returnValue = ____catch()
			end
			if ____hasReturned then
				return ____returnValue
			end
		end
	end
	function ____exports.codecFor(value)
		for ____, each in ipairs(____exports.codecs) do
			if accepts(each.codec, value) then
				return each
			end
		end
		return nil
	end
	return ____exports
end

modules["save.engine-table"] = function()
	local ____exports = {}
	local ____table = import("host.table.lua")
	local describeValue = ____table.describeValue
	local isPlain = ____table.isPlain
	local ____text = import("host.text.lua")
	local lowerAscii = ____text.lowerAscii
	local ____limits = import("host.limits")
	local MAX_DEPTH = ____limits.MAX_DEPTH
	local ____shapes = import("text.shapes")
	local keysOf = ____shapes.keysOf
	local ____strings = import("text.strings")
	local split = ____strings.split
	local ____writer = import("text.writer")
	local enter = ____writer.enter
	local finish = ____writer.finish
	local newWriter = ____writer.newWriter
	local put = ____writer.put
	local refusal = ____writer.refusal
	local ____format = import("save.format")
	local ROOT = ____format.ROOT
	local ____spelling = import("save.spelling")
	local spellAnyNumber = ____spelling.spellAnyNumber
	local function quoted(token)
		return "\"" .. table.concat(
			split(token, "\""),
			"~22"
		) .. "\""
	end
	function ____exports.textOfEngineTable(loaded)
		local writer = newWriter()
		local writeEntry
		writeEntry = function(name, value, depth)
			writer.keys[depth + 1] = name
			put(
				writer,
				quoted(name)
			)
			if type(value) == "string" then
				put(
					writer,
					quoted(value)
				)
			elseif type(value) == "number" and math.abs(value / 1) > 2 ^ 31 then
				error(
					refusal(writer, depth + 1, "damaged", "the engine has rounded this number; put = or ' before it"),
					0
				)
			elseif type(value) == "number" then
				put(
					writer,
					quoted(spellAnyNumber(value))
				)
			elseif type(value) == "boolean" then
				put(writer, value and "\"true\"" or "\"false\"")
			elseif not isPlain(value) then
				error(
					refusal(
						writer,
						depth + 1,
						"damaged",
						"KV cannot hold " .. describeValue(value)
					),
					0
				)
			else
				enter(writer, value, depth, MAX_DEPTH)
				put(writer, "{")
				local keys = keysOf(value)
				local function isVersion(key)
					return depth == 0 and lowerAscii(key) == "version"
				end
				for ____, key in ipairs(keys) do
					if isVersion(key) then
						writeEntry("version", value[key], 1)
					end
				end
				for ____, key in ipairs(keys) do
					if not isVersion(key) then
						writeEntry(
							lowerAscii(tostring(key)),
							value[key],
							depth + 1
						)
					end
				end
				put(writer, "}")
			end
		end
		writeEntry(
			ROOT,
			#keysOf(loaded) == 1 and isPlain(loaded[ROOT]) and loaded[ROOT] or loaded,
			0
		)
		return finish(writer)
	end
	return ____exports
end

modules["save.files"] = function()
	local ____exports = {}
	local ____engine = import("host.engine.lua")
	local engine = ____engine.engine
	local ____error = import("host.error.lua")
	local isFailure = ____error.isFailure
	local ____files = import("host.files.lua")
	local hasFiles = ____files.hasFiles
	local readFile = ____files.readFile
	local replaceFile = ____files.replaceFile
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____source = import("text.source")
	local readSource = ____source.readSource
	local ____read = import("save.read")
	local isWhole = ____read.isWhole
	local ____values = import("save.values")
	local deserialize = ____values.deserialize
	local serialize = ____values.serialize
	--- Holds the previous save while Lua replaces it, so it outlives only a write that was interrupted.
	local function backupOf(path)
		return path .. ".dotakv-bak"
	end
	--- Release 0.1 used `.bak`, which may also be the user's own file: it is read, and never written or removed.
	local function backupsOf(path)
		return {
			backupOf(path),
			path .. ".bak"
		}
	end
	local function isWholeFile(bytes)
		do
			local function ____catch()
				return true, false
			end
			local ____try, ____hasReturned, ____returnValue = pcall(function()
				return true, isWhole(readSource(bytes, nil).text)
			end)
			if not ____try then
				____hasReturned, ____returnValue = ____catch()
			end
			if ____hasReturned then
				return ____returnValue
			end
		end
	end
	local function checkPath(path)
		if type(path) ~= "string" or path == "" then
			error(
				failure("bad-argument", "the path must be a string"),
				0
			)
		end
	end
	function ____exports.writeSaveFile(path, text)
		if not hasFiles() then
			error(
				failure("no-files", path .. ": files cannot be written here, as in any live game; keep the save on a server (stores.http), " .. "give the player a code (code.encode), or take the text from serialize"),
				0
			)
		end
		replaceFile(
			path,
			text,
			backupOf(path),
			isWholeFile
		)
	end
	--- A save's bytes, or those of the one before it if its writer was interrupted.
	function ____exports.readSaveFile(path)
		local bytes = readFile(path)
		if bytes ~= nil and isWholeFile(bytes) then
			return bytes
		end
		for ____, name in ipairs(backupsOf(path)) do
			local backup = readFile(name)
			if backup ~= nil and isWholeFile(backup) then
				return backup
			end
		end
		return bytes
	end
	local function loadThroughEngine(path, read)
		local problem
		for ____, file in ipairs({
			path,
			unpack(backupsOf(path))
		}) do
			local ____table = read(file)
			do
				local function ____catch(thrown)
					if file == path and not (isFailure(thrown) and thrown.code == "incomplete") then
						error(thrown, 0)
					end
					if file == path then
						problem = thrown
					end
				end
				local ____try, ____hasReturned, ____returnValue = pcall(function()
					if type(____table) == "table" then
						return true, {value = deserialize(____table, {file = file})}
					end
				end)
				if not ____try then
					____hasReturned, ____returnValue = ____catch(____hasReturned)
				end
				if ____hasReturned then
					return ____returnValue
				end
			end
		end
		if problem ~= nil then
			error(problem, 0)
		end
		return nil
	end
	--- Writes `value` to a file. If that fails or is interrupted, `load` still gives the previous save.
	function ____exports.save(path, value, options)
		checkPath(path)
		____exports.writeSaveFile(
			path,
			serialize(value, options)
		)
	end
	--- Reads what `save` wrote: from the disk, or else through the engine's `LoadKeyValues`.
	function ____exports.load(path)
		checkPath(path)
		local ____hasFiles_result_0
		if hasFiles() then
			____hasFiles_result_0 = ____exports.readSaveFile(path)
		else
			____hasFiles_result_0 = nil
		end
		local bytes = ____hasFiles_result_0
		if bytes ~= nil then
			return deserialize(bytes, {file = path})
		end
		local read = engine().LoadKeyValues
		local ____temp_1
		if read == nil then
			____temp_1 = nil
		else
			____temp_1 = loadThroughEngine(path, read)
		end
		local loaded = ____temp_1
		if loaded ~= nil then
			return loaded.value
		end
		if read == nil and not hasFiles() then
			error(
				failure("no-files", path .. ": there is neither io nor LoadKeyValues here; give the text to deserialize"),
				0
			)
		end
		error(
			failure("missing-file", path .. ": no such file"),
			0
		)
	end
	return ____exports
end

modules["save.format"] = function()
	local ____exports = {}
	--- The newest format. A save says 1 unless it has one of the keys that came with 2, so older games can read it.
	____exports.VERSION = 2
	____exports.KEYS_OF_FORMAT_2 = {"@index", "@codec", "@keyed"}
	____exports.ROOT = "dotakv"
	____exports.END_KEY = "@end"
	____exports.END_VALUE = "here"
	--- In bytes; the engine cuts a token at 4,096.
	____exports.MAX_TOKEN = 1000
	--- The characters in each piece of a longer string. Seven bytes each, at worst, stay under MAX_TOKEN.
	____exports.PIECE_LENGTH = 128
	--- Deeper tables move to the top of the file; the engine stops at 100.
	____exports.MAX_NESTING = 48
	return ____exports
end

modules["save.job"] = function()
	local ____exports = {}
	local ____table = import("host.table.lua")
	local withMethods = ____table.withMethods
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	--- Steps start small, so that LuaJIT does not compile all of a job's code in one tick.
	local FIRST_ENTRIES = 20
	local MOST_ENTRIES = 1000
	function ____exports.runToEnd(machine)
		local done = machine(1000000)
		while done == nil do
			done = machine(1000000)
		end
		return done.value
	end
	function ____exports.jobOf(machine)
		local done
		local isBroken = false
		local usual = FIRST_ENTRIES
		return withMethods({
			step = function(entries)
				if entries ~= nil and (type(entries) ~= "number" or not (entries >= 1)) then
					error(
						failure("bad-argument", "a step takes at least one entry"),
						0
					)
				end
				if isBroken then
					error(
						failure("unfinished", "an earlier step of this job failed"),
						0
					)
				end
				isBroken = true
				if done == nil then
					done = machine(math.floor(math.min(entries or usual, 1000000000)))
				end
				isBroken = false
				usual = math.min(usual * 1.2, MOST_ENTRIES)
				return done ~= nil
			end,
			result = function()
				if done == nil then
					error(
						failure("unfinished", "the job has no result until step returns true"),
						0
					)
				end
				return done.value
			end
		})
	end
	return ____exports
end

modules["save.key"] = function()
	local ____exports = {}
	local ____number = import("host.number.lua")
	local spellNumber = ____number.spellNumber
	local ____text = import("host.text.lua")
	local byteLength = ____text.byteLength
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____numbers = import("text.numbers")
	local MAX_SAFE_INTEGER = ____numbers.MAX_SAFE_INTEGER
	local isInteger = ____numbers.isInteger
	local MAX_KEY_BYTES = 256
	--- A slot's name or a player's key as text. A 64-bit id must come as a string, since a number has lost its last digits.
	function ____exports.keyText(key, what)
		if type(key) == "string" and key ~= "" and byteLength(key) <= MAX_KEY_BYTES then
			return key
		end
		if isInteger(key) and math.abs(key) <= MAX_SAFE_INTEGER then
			return spellNumber(key + 0)
		end
		error(
			failure(
				"bad-argument",
				what .. " must be a string of 1 to " .. tostring(MAX_KEY_BYTES) .. " bytes, or a whole number below 2^53"
			),
			0
		)
	end
	return ____exports
end

modules["save.key-order"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayIsArray = ____lualib.__TS__ArrayIsArray
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local ____exports = {}
	local ____objects = import("host.objects.lua")
	local isAllFields = ____objects.isAllFields
	local isObject = ____objects.isObject
	local ____table = import("host.table.lua")
	local sortBy = ____table.sortBy
	local ____text = import("host.text.lua")
	local precedes = ____text.precedes
	local sortTexts = ____text.sortTexts
	local ____shapes = import("text.shapes")
	local keysOf = ____shapes.keysOf
	local ____spelling = import("save.spelling")
	local spellKey = ____spelling.spellKey
	local ____support = import("save.support")
	local isKeyScalar = ____support.isKeyScalar
	local LEVELS = 3
	--- Entries for one pair, so that a key which reaches the whole state costs no more than any other.
	local BUDGET = 200
	--- `dataOf` gives what a value is saved as.
	function ____exports.sortPairs(____pairs, dataOf)
		local left = 0
		local outline
		outline = function(value, level)
			local ____isKeyScalar_result_0
			if isKeyScalar(value) then
				____isKeyScalar_result_0 = value
			else
				____isKeyScalar_result_0 = dataOf(value)
			end
			local data = ____isKeyScalar_result_0
			if isKeyScalar(data) then
				return spellKey(data)
			end
			if not isObject(data) or level == LEVELS then
				return ""
			end
			local ____table = data
			local keys = (isAllFields(data) or __TS__ArrayIsArray(data)) and keysOf(____table) or ({"x", "y", "z"})
			if #keys > left then
				return tostring(#keys)
			end
			local share = math.floor((left - #keys) / math.max(1, #keys))
			local parts = __TS__ArrayMap(
				keys,
				function(____, key)
					left = share
					return isKeyScalar(key) and spellKey(key) .. "=" .. outline(____table[key], level + 1) or ""
				end
			)
			sortTexts(parts)
			return "{" .. table.concat(parts, ",") .. "}"
		end
		local function outlineOf(value)
			left = BUDGET
			return outline(value, 0)
		end
		local ranked = __TS__ArrayMap(
			____pairs,
			function(____, pair) return {
				pair = pair,
				rank = outlineOf(pair.key) .. "=" .. outlineOf(pair.value)
			} end
		)
		sortBy(
			ranked,
			function(a, b) return precedes(a.rank, b.rank) end
		)
		return __TS__ArrayMap(
			ranked,
			function(____, ____bindingPattern0)
				local pair
				pair = ____bindingPattern0.pair
				return pair
			end
		)
	end
	return ____exports
end

modules["save.layout"] = function()
	local ____exports = {}
	local ____table = import("host.table.lua")
	local newCache = ____table.newCache
	local ____text = import("host.text.lua")
	local ____repeat = ____text["repeat"]
	local ____shapes = import("text.shapes")
	local itemLabel = ____shapes.itemLabel
	local ____format = import("save.format")
	local MAX_NESTING = ____format.MAX_NESTING
	--- Heads are kept for later calls, up to these bounds; then they start anew.
	local MAX_HEADS = 8192
	local MAX_HEAD_LENGTH = 200
	local function newLayout(step, gap, lineEnd)
		local levels = {}
		do
			local depth = 0
			while depth <= MAX_NESTING + 6 do
				local indent = ____repeat(step, depth)
				levels[depth + 1] = {
					indent = indent,
					opening = lineEnd .. indent .. "{" .. lineEnd,
					closing = indent .. "}" .. lineEnd,
					pairHeads = newCache(),
					blockHeads = newCache()
				}
				depth = depth + 1
			end
		end
		return {levels = levels, gap = gap .. "\"", tokenEnd = "\"" .. lineEnd, headCount = 0}
	end
	local layouts = {}
	function ____exports.layoutFor(isPretty)
		local name = isPretty and "pretty" or "compact"
		local layout = layouts[name]
		if layout == nil or layout.headCount >= MAX_HEADS then
			layout = isPretty and newLayout("\t", "\t\t", "\n") or newLayout("", " ", " ")
			layouts[name] = layout
		end
		return layout
	end
	--- Makes the head that a level does not know yet.
	function ____exports.newHead(layout, level, label, isBlock)
		local quoted = type(label) == "number" and itemLabel(label) or label
		local head = level.indent .. quoted .. (isBlock and level.opening or layout.gap)
		if layout.headCount < MAX_HEADS and #head < MAX_HEAD_LENGTH then
			local heads = isBlock and level.blockHeads or level.pairHeads
			heads[label] = head
			layout.headCount = layout.headCount + 1
		end
		return head
	end
	function ____exports.line(____bindingPattern0, depth, name, token)
		local tokenEnd
		local gap
		local levels
		levels = ____bindingPattern0.levels
		gap = ____bindingPattern0.gap
		tokenEnd = ____bindingPattern0.tokenEnd
		return levels[depth + 1].indent .. "\"" .. name .. "\"" .. gap .. token .. tokenEnd
	end
	return ____exports
end

modules["save.linker"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArraySlice = ____lualib.__TS__ArraySlice
	local ____exports = {}
	local ____objects = import("host.objects.lua")
	local assign = ____objects.assign
	local ____table = import("host.table.lua")
	local newLookup = ____table.newLookup
	function ____exports.newLinker(damaged)
		local byId = newLookup()
		local parts = {}
		local outermost = {}
		local late = {}
		local function resolve(part)
			for ____, reference in ipairs(part.references) do
				local ____reference_target_1 = reference.target
				if ____reference_target_1 == nil then
					local ____temp_0
					if type(reference.id) == "number" then
						____temp_0 = byId[reference.id]
					else
						____temp_0 = nil
					end
					____reference_target_1 = ____temp_0
				end
				local target = ____reference_target_1
				if target == nil then
					error(
						damaged(reference.at, "no block has this @id; a string that starts with @ needs a ' before it"),
						0
					)
				end
				reference.target = target
				local ____opt_2 = part.needs
				if ____opt_2 ~= nil then
					local ____part_needs_3 = part.needs
					____part_needs_3[#____part_needs_3 + 1] = target
				end
				local ____assign_8 = assign
				local ____part_holder_6 = part.holder
				local ____reference_key_7 = reference.key
				local ____temp_5
				if target.convert == nil then
					____temp_5 = target.value
				else
					____temp_5 = nil
				end
				____assign_8(____part_holder_6, ____reference_key_7, ____temp_5)
			end
		end
		local function finish(part)
			for ____, ____value in ipairs(part.references) do
				local key = ____value.key
				local target = ____value.target
				if (target and target.convert) ~= nil then
					local function place()
						return assign(part.holder, key, target.value)
					end
					if target.isDone == true then
						place()
					else
						late[#late + 1] = place
						part.isWaiting = true
					end
				end
			end
			for ____, needed in ipairs(part.needs or ({})) do
				if needed.isWaiting == true then
					part.isWaiting = true
				end
			end
			if part.convert ~= nil then
				part.value = part.convert()
			end
			if part.fill ~= nil and part.isWaiting == true then
				late[#late + 1] = part.fill
			elseif part.fill ~= nil then
				part.fill()
			end
			part.isDone = true
		end
		local function finishFrom(first)
			local stack = {first}
			first.visited = 0
			while #stack > 0 do
				local part = stack[#stack]
				local ____opt_11 = part.needs
				local next = ____opt_11 and ____opt_11[(part.visited or 0) + 1]
				part.visited = (part.visited or 0) + 1
				if next == nil then
					finish(table.remove(stack))
				elseif next.visited == nil then
					next.visited = 0
					stack[#stack + 1] = next
				end
			end
		end
		return {
			add = function(part, id)
				if id ~= nil and byId[id] ~= nil then
					return false
				end
				if id ~= nil then
					byId[id] = part
				end
				local first = #outermost
				while first > 0 and outermost[first].at > part.at do
					first = first - 1
				end
				part.needs = __TS__ArraySlice(outermost, first)
				while #outermost > first do
					table.remove(outermost)
				end
				outermost[#outermost + 1] = part
				parts[#parts + 1] = part
				return true
			end,
			link = function()
				for ____, part in ipairs(parts) do
					resolve(part)
				end
				for ____, part in ipairs(outermost) do
					if part.visited == nil then
						finishFrom(part)
					end
				end
				for ____, step in ipairs(late) do
					step()
				end
			end
		}
	end
	return ____exports
end

modules["save.open-blocks"] = function()
	local ____exports = {}
	local function keyAt(block, cursor)
		if cursor > block.count then
			local ____opt_0 = block.annex
			return ____opt_0 and ____opt_0.name
		end
		return block.fields == nil and cursor or block.fields[cursor].userKey
	end
	function ____exports.placeOf(____bindingPattern0)
		local start
		local height
		local cursors
		local blocks
		blocks = ____bindingPattern0.blocks
		cursors = ____bindingPattern0.cursors
		height = ____bindingPattern0.height
		start = ____bindingPattern0.start
		local keys = {}
		do
			local level = 0
			while level < height do
				keys[#keys + 1] = keyAt(blocks[level + 1], cursors[level + 1])
				level = level + 1
			end
		end
		return {keys = keys, before = start}
	end
	function ____exports.keysTo(place)
		local runs = {}
		do
			local run = place
			while run ~= nil do
				runs[#runs + 1] = run.keys
				run = run.before
			end
		end
		local keys = {}
		do
			local index = #runs - 1
			while index >= 0 do
				for ____, key in ipairs(runs[index + 1]) do
					keys[#keys + 1] = key
				end
				index = index - 1
			end
		end
		return keys
	end
	return ____exports
end

modules["save.read"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArraySlice = ____lualib.__TS__ArraySlice
	local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
	local ____exports = {}
	local ____objects = import("host.objects.lua")
	local finishTable = ____objects.finishTable
	local ____table = import("host.table.lua")
	local newCache = ____table.newCache
	local newLookup = ____table.newLookup
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codeAt = ____text.codeAt
	local find = ____text.find
	local lowerAscii = ____text.lowerAscii
	local slice = ____text.slice
	local ____scanner = import("kv.scanner")
	local newScanner = ____scanner.newScanner
	local scan = ____scanner.scan
	local tokenValue = ____scanner.tokenValue
	local ____tree = import("kv.tree")
	local readTree = ____tree.readTree
	local ____failure = import("host.failure")
	local failureIn = ____failure.failureIn
	local ____limits = import("host.limits")
	local MAX_DEPTH = ____limits.MAX_DEPTH
	local ____numbers = import("text.numbers")
	local isInteger = ____numbers.isInteger
	local readDecimal = ____numbers.readDecimal
	local ____path = import("text.path")
	local spellPath = ____path.spellPath
	local ____position = import("text.position")
	local failureAt = ____position.failureAt
	local tooDeepAt = ____position.tooDeepAt
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local excerpt = ____strings.excerpt
	local sliceFrom = ____strings.sliceFrom
	local ____assemble = import("save.assemble")
	local NOTE_KEYS = ____assemble.NOTE_KEYS
	local newAssembler = ____assemble.newAssembler
	local ____format = import("save.format")
	local END_KEY = ____format.END_KEY
	local END_VALUE = ____format.END_VALUE
	local ROOT = ____format.ROOT
	local VERSION = ____format.VERSION
	local ____repeats = import("save.repeats")
	local repeatsReader = ____repeats.repeatsReader
	local ____spelling = import("save.spelling")
	local MALFORMED = ____spelling.MALFORMED
	local adviceFor = ____spelling.adviceFor
	local readKey = ____spelling.readKey
	local readScalar = ____spelling.readScalar
	--- Depth 0 is the file, depth 1 the save's own entries; the user's data starts below.
	local DATA_DEPTH = 2
	local ROOT_KEYS = {"version", "value", "deep", END_KEY}
	--- Whether the text reaches the save's last brace. No key or value of the user's can be spelt like END_KEY.
	function ____exports.isWhole(text)
		local at = find(text, "\"" .. END_KEY .. "\"", FIRST, true)
		return at ~= nil and find(text, "}", at, true) ~= nil
	end
	--- `hasLines` is false for text that we made from the engine's table, whose positions would mean nothing.
	function ____exports.saveReader(source, hasLines, isInspecting)
		if isInspecting == nil then
			isInspecting = false
		end
		local text = source.text
		local ____end = endOf(text)
		local scanner = newScanner(text, false)
		local knownKeys = newCache()
		local nest = {
			depth = 0,
			budget = 0,
			drafts = {newLookup()},
			counts = {0},
			keys = {},
			starts = {},
			isOdd = newLookup()
		}
		local drafts = nest.drafts
		local counts = nest.counts
		local keys = nest.keys
		local starts = nest.starts
		local isOdd = nest.isOdd
		local readRepeats = repeatsReader(text, nest)
		local extrasAt = newLookup()
		local isNoteAt = newLookup()
		local depth = 0
		local position = FIRST
		local hasVersion = false
		local convertedRoot
		local result
		local function refuse(at, code, what)
			local path = spellPath(__TS__ArraySlice(keys, DATA_DEPTH, depth))
			if hasLines then
				return failureAt(
					source,
					at,
					code,
					what,
					path
				)
			end
			return failureIn(path == "" and source.file or source.file .. ": " .. path, code, what)
		end
		local assembler = newAssembler(refuse, isInspecting)
		local function notASave(at)
			return refuse(at, "not-a-save", "this is not a dotakv save; ordinary KV is read by kv.parse")
		end
		local function cutShort()
			return refuse(____end, "incomplete", "the save is cut short")
		end
		--- A slip in the quotes or braces shows up as nonsense further on, so the KV reader is asked first.
		local function damaged(at, what)
			if not ____exports.isWhole(text) then
				return cutShort()
			end
			readTree(source, {escapes = false})
			return refuse(at, "damaged", what)
		end
		local function extrasHere()
			local extras = extrasAt[depth]
			if extras == nil then
				extras = {notes = {}, references = {}, nils = 0}
				extrasAt[depth] = extras
				isOdd[depth] = true
			end
			return extras
		end
		local function ownKey(token, at)
			local name = lowerAscii(token)
			if depth == 0 and name ~= ROOT then
				error(
					drafts[1][ROOT] ~= nil and damaged(at, "text follows the save") or notASave(at),
					0
				)
			end
			if depth == 0 or __TS__ArrayIncludes(depth == 1 and ROOT_KEYS or NOTE_KEYS, name) then
				return name
			end
			error(
				hasVersion and damaged(
					at,
					"a save has no key " .. excerpt(token) .. " here"
				) or notASave(at),
				0
			)
		end
		local function dataKey(token, at)
			local key = readKey(token)
			if key == MALFORMED then
				error(
					damaged(
						at,
						excerpt(token) .. " is not a key: write a ^ before each capital, ~7e for ~, and ' for the empty key"
					),
					0
				)
			end
			if type(key) ~= "number" or key < 64 then
				knownKeys[token] = key
			end
			return key
		end
		local function checkVersion(version, at)
			if isInteger(version) and version > VERSION then
				error(
					refuse(
						at,
						"newer-format",
						"the save has format " .. tostring(version) .. ", and this dotakv reads up to " .. tostring(VERSION) .. "; update it"
					),
					0
				)
			end
			if not isInteger(version) or version < 1 then
				error(
					damaged(at, "the version is not one that dotakv has written"),
					0
				)
			end
			hasVersion = true
		end
		local function store(key, isNote, value, at)
			if isNote then
				local ____extrasHere_result_0 = extrasHere()
				local notes = ____extrasHere_result_0.notes
				if notes[key] ~= nil or value == nil then
					error(
						damaged(at, key .. " needs one value"),
						0
					)
				end
				notes[key] = value
				return
			end
			local draft = drafts[depth + 1]
			if draft[key] ~= nil then
				error(
					damaged(
						at,
						"the key " .. spellPath({key}) .. " is here twice"
					),
					0
				)
			end
			draft[key] = value
			local ____counts_1, ____temp_2 = counts, depth + 1
			____counts_1[____temp_2] = ____counts_1[____temp_2] + 1
			if value == nil then
				local ____extrasHere_result_3, ____nils_4 = extrasHere(), "nils"
				____extrasHere_result_3[____nils_4] = ____extrasHere_result_3[____nils_4] + 1
			end
			if depth == 1 and key == "version" then
				checkVersion(value, at)
			end
		end
		local function storeToken(key, isNote, token, at)
			if depth == 0 then
				error(
					notASave(at),
					0
				)
			end
			if codeAt(token, FIRST) == 64 and depth >= DATA_DEPTH and not isNote then
				local ____extrasHere_result_references_5 = extrasHere().references
				____extrasHere_result_references_5[#____extrasHere_result_references_5 + 1] = {
					key = key,
					id = readDecimal(sliceFrom(token, FIRST + 1)),
					at = at
				}
				store(key, false, false, at)
				return
			end
			local value = readScalar(token)
			if value == MALFORMED then
				error(
					damaged(
						at,
						excerpt(token) .. " is not a value: " .. adviceFor(token)
					),
					0
				)
			end
			store(key, isNote, value, at)
		end
		local function closeRoot(draft, extras, at)
			if draft[END_KEY] ~= END_VALUE then
				error(
					____exports.isWhole(text) and not (draft[END_KEY] ~= nil) and damaged(at, "the save ends too early") or cutShort(),
					0
				)
			end
			if not hasVersion or not (draft.value ~= nil) and extras == nil then
				error(
					damaged(at, "a save needs a version and a value"),
					0
				)
			end
			result = {value = draft.value}
			return true
		end
		local function close(at)
			local draft = drafts[depth + 1]
			local extras = extrasAt[depth]
			local value
			local part
			if depth == 1 then
				value = closeRoot(draft, extras, at)
			elseif extras == nil then
				value = finishTable(draft, nil)
			else
				part = assembler.build(draft, counts[depth + 1], extras, starts[depth])
			end
			if extras ~= nil then
				extrasAt[depth] = nil
			end
			depth = depth - 1
			if (part and part.convert) ~= nil then
				value = false
				if depth >= DATA_DEPTH then
					local ____extrasHere_result_references_8 = extrasHere().references
					____extrasHere_result_references_8[#____extrasHere_result_references_8 + 1] = {key = keys[depth + 1], target = part, at = at}
				elseif keys[depth + 1] == "value" then
					convertedRoot = part
				end
			elseif part ~= nil then
				value = part.value
			end
			store(keys[depth + 1], isNoteAt[depth] == true, value, starts[depth + 1])
			isNoteAt[depth] = nil
		end
		local function shortCut(from)
			if depth < DATA_DEPTH then
				return from
			end
			nest.depth = depth
			local at = readRepeats(from)
			depth = nest.depth
			return at
		end
		return function(budget)
			nest.budget = budget
			local at = position
			local key
			local headStart = at
			local keyStart = at
			local isNote = false
			while at < ____end do
				local code = codeAt(text, at)
				local start = at
				local token
				at = at + 1
				if code <= 32 then
					while codeAt(text, at) == 9 do
						at = at + 1
					end
				elseif code == 34 then
					local quote = find(text, "\"", at, true)
					if quote == nil then
						error(
							damaged(start, "a quote is missing"),
							0
						)
					end
					token = slice(text, at, quote - 1)
					at = quote + 1
				elseif code == 123 then
					if key == nil then
						error(
							depth == 0 and notASave(start) or damaged(start, "this block has no key"),
							0
						)
					end
					if depth >= MAX_DEPTH then
						error(
							tooDeepAt(source, start, MAX_DEPTH),
							0
						)
					end
					keys[depth + 1] = key
					starts[depth + 1] = keyStart
					isNoteAt[depth] = isNote
					depth = depth + 1
					drafts[depth + 1] = newLookup()
					counts[depth + 1] = 0
					isOdd[depth] = isNote or depth <= DATA_DEPTH
					key = nil
					at = shortCut(at)
					headStart = at
				elseif code == 125 then
					if key ~= nil or depth == 0 then
						error(
							damaged(start, "this brace closes nothing whole"),
							0
						)
					end
					close(start)
					at = shortCut(at)
					headStart = at
				else
					scanner["end"] = start
					local kind = scan(scanner)
					if kind == 5 then
						error(
							damaged(start, "a save has no conditions"),
							0
						)
					end
					if kind == 2 then
						token = tokenValue(scanner)
					end
					at = scanner["end"]
				end
				if token ~= nil then
					if key ~= nil then
						storeToken(key, isNote, token, keyStart)
						key = nil
						at = shortCut(at)
						headStart = at
					elseif nest.budget <= 0 then
						position = headStart
						return nil
					else
						nest.budget = nest.budget - 1
						keyStart = start
						local ____temp_9
						if depth >= DATA_DEPTH then
							____temp_9 = knownKeys[token]
						else
							____temp_9 = nil
						end
						key = ____temp_9
						isNote = key == nil and depth >= DATA_DEPTH and codeAt(token, FIRST) == 64
						if key == nil then
							key = (isNote or depth < DATA_DEPTH) and ownKey(token, start) or dataKey(token, start)
						end
					end
				end
			end
			if result == nil or key ~= nil or depth > 0 then
				error(
					damaged(____end, "the save does not end properly"),
					0
				)
			end
			assembler.link()
			return convertedRoot == nil and result or ({value = convertedRoot.value})
		end
	end
	return ____exports
end

modules["save.repeats"] = function()
	local ____exports = {}
	local ____objects = import("host.objects.lua")
	local finishTable = ____objects.finishTable
	local ____table = import("host.table.lua")
	local newCache = ____table.newCache
	local newLookup = ____table.newLookup
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codeAt = ____text.codeAt
	local find = ____text.find
	local slice = ____text.slice
	local ____strings = import("text.strings")
	local hasAt = ____strings.hasAt
	local ____format = import("save.format")
	local MAX_NESTING = ____format.MAX_NESTING
	local ____spelling = import("save.spelling")
	local MALFORMED = ____spelling.MALFORMED
	local readScalar = ____spelling.readScalar
	local ____steps = import("save.steps")
	local MAX_STEPS = ____steps.MAX_STEPS
	local newLevel = ____steps.newLevel
	local stepAt = ____steps.stepAt
	local stepsFor = ____steps.stepsFor
	local MAX_VALUES = 8192
	--- The function reads from `from` for as long as nothing is odd, and gives where it stopped.
	function ____exports.repeatsReader(text, nest)
		local ____nest_0 = nest
		local drafts = ____nest_0.drafts
		local counts = ____nest_0.counts
		local keys = ____nest_0.keys
		local starts = ____nest_0.starts
		local isOdd = ____nest_0.isOdd
		local known = stepsFor(text)
		local levels = known.levels
		local values = newCache()
		local valueCount = 0
		--- Nothing for a token that is left to the long way.
		local function newValue(token)
			local value = readScalar(token)
			if value == MALFORMED or codeAt(token, FIRST) == 64 then
				return nil
			end
			if valueCount < MAX_VALUES and (type(value) ~= "number" or value % 1 == 0) then
				values[token] = value
				valueCount = valueCount + 1
			end
			return value
		end
		return function(from)
			local ____nest_1 = nest
			local depth = ____nest_1.depth
			local budget = ____nest_1.budget
			local level = levels[depth + 1] or newLevel(known, depth)
			local draft = drafts[depth + 1]
			local count = counts[depth + 1]
			local last = level.start
			local at = from
			while budget > 0 do
				local step = last.next
				if step == nil or not hasAt(text, at, step.text) then
					step = stepAt(known, level, text, at)
					if step == nil then
						break
					end
					if known.count < MAX_STEPS then
						last.next = step
					end
				end
				local key = step.key
				local start = at + #step.text
				if key == nil then
					local ownKey = keys[depth]
					if isOdd[depth] == true or drafts[depth][ownKey] ~= nil then
						break
					end
					local ____table = finishTable(draft, nil)
					depth = depth - 1
					level = levels[depth + 1] or newLevel(known, depth)
					draft = drafts[depth + 1]
					draft[ownKey] = ____table
					count = counts[depth + 1] + 1
					last = level.opener
					at = start
				elseif step.opens then
					if depth > MAX_NESTING + 4 then
						break
					end
					keys[depth + 1] = key
					starts[depth + 1] = at + #level.lead - 1
					counts[depth + 1] = count
					level.opener = step
					depth = depth + 1
					level = levels[depth + 1] or newLevel(known, depth)
					local ____newLookup_result_2 = newLookup()
					drafts[depth + 1] = ____newLookup_result_2
					draft = ____newLookup_result_2
					isOdd[depth] = false
					count = 0
					last = level.start
					at = start
					budget = budget - 1
				else
					local quote = find(text, "\"", start, true)
					if quote == nil or draft[key] ~= nil then
						break
					end
					local token = slice(text, start, quote - 1)
					local value = values[token]
					if value == nil then
						value = newValue(token)
					end
					if value == nil then
						break
					end
					draft[key] = value
					count = count + 1
					last = step
					at = quote + 1
					budget = budget - 1
				end
			end
			counts[depth + 1] = count
			nest.depth = depth
			nest.budget = budget
			return at
		end
	end
	return ____exports
end

modules["save.shared-tables"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local ____exports = {}
	local ____table = import("host.table.lua")
	local newLookup = ____table.newLookup
	local sortBy = ____table.sortBy
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local slice = ____text.slice
	local ____strings = import("text.strings")
	local skipBackWhile = ____strings.skipBackWhile
	local sliceFrom = ____strings.sliceFrom
	local ____writer = import("text.writer")
	local checkSize = ____writer.checkSize
	local ____layout = import("save.layout")
	local line = ____layout.line
	____exports.newSharedTables = function() return {
		offsets = newLookup(),
		ids = newLookup(),
		tablesById = {}
	} end
	--- The token that stands for a table which is written elsewhere.
	function ____exports.referTo(____bindingPattern0, ____table)
		local tablesById
		local ids
		ids = ____bindingPattern0.ids
		tablesById = ____bindingPattern0.tablesById
		local id = ids[____table]
		if id == nil then
			local ____temp_0 = #tablesById + 1
			tablesById[____temp_0] = ____table
			id = ____temp_0
			ids[____table] = id
		end
		return "@" .. tostring(id)
	end
	function ____exports.withIds(text, ____bindingPattern0, layout)
		local tablesById
		local offsets
		offsets = ____bindingPattern0.offsets
		tablesById = ____bindingPattern0.tablesById
		if #tablesById == 0 then
			return text
		end
		local definitions = __TS__ArrayMap(
			tablesById,
			function(____, ____table, index) return {id = index + 1, offset = offsets[____table] or 0} end
		)
		sortBy(
			definitions,
			function(a, b) return a.offset < b.offset end
		)
		local parts = {}
		local from = FIRST
		for ____, ____value in ipairs(definitions) do
			local id = ____value.id
			local offset = ____value.offset
			local brace = FIRST + offset - 2
			local depth = brace - skipBackWhile(
				text,
				brace,
				function(code) return code == 9 end
			)
			parts[#parts + 1] = slice(text, from, brace + 1)
			parts[#parts + 1] = line(
				layout,
				depth + 1,
				"@id",
				tostring(id)
			)
			from = brace + 2
		end
		parts[#parts + 1] = sliceFrom(text, from)
		return checkSize(table.concat(parts, ""))
	end
	return ____exports
end

modules["save.slots.backlog"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
	local ____exports = {}
	local ____async = import("host.async.lua")
	local after = ____async.after
	local ____queue = import("save.slots.queue")
	local newQueue = ____queue.newQueue
	local ____record = import("save.slots.record")
	local updateRecord = ____record.updateRecord
	local PASSING_FAILURES = {"unavailable", "conflict", "read-failed", "write-failed"}
	local LONGEST_PAUSE = 30
	local function endTurn(_, finish)
		return finish(function() return nil end)
	end
	function ____exports.newBacklog(record)
		local inTurn
		local enqueue = newQueue()
		local kept = {}
		local pause = 1
		local isTimerSet = false
		local tries = 0
		local lastProblem
		local function tryAgainLater()
			if isTimerSet then
				return
			end
			local cancel = after(
				pause,
				function()
					isTimerSet = false
					inTurn(endTurn)
				end
			)
			isTimerSet = cancel ~= nil
			pause = math.min(2 * pause, LONGEST_PAUSE)
		end
		--- Applies the kept updates, `added` the last of them, and then runs `turn`.
		inTurn = function(turn, added)
			local triesBefore = tries
			local hasStarted = false
			enqueue(function(finish, again)
				if not hasStarted and added ~= nil then
					kept[#kept + 1] = added
				end
				hasStarted = true
				if #kept == 0 then
					return turn(nil, finish)
				end
				if lastProblem ~= nil and tries > triesBefore then
					return turn(lastProblem, finish)
				end
				tries = tries + 1
				local ____kept__1_0 = kept[1]
				local update = ____kept__1_0.update
				local done = ____kept__1_0.done
				updateRecord(
					record,
					update,
					function(____error, value)
						lastProblem = ____error ~= nil and __TS__ArrayIncludes(PASSING_FAILURES, ____error.code) and ____error or nil
						if lastProblem ~= nil then
							tryAgainLater()
							return turn(lastProblem, finish)
						end
						table.remove(kept, 1)
						pause = 1
						again(function() return done(____error, value) end)
					end
				)
			end)
		end
		return {
			run = function(work, done) return inTurn(function(problem, finish)
				if problem == nil then
					work(function(____error, value) return finish(function() return done(____error, value) end) end)
				else
					finish(function() return done(problem) end)
				end
			end) end,
			keep = function(update, done) return inTurn(endTurn, {update = update, done = done}) end
		}
	end
	return ____exports
end

modules["save.slots.ledger"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArraySlice = ____lualib.__TS__ArraySlice
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
	local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
	local __TS__ArraySome = ____lualib.__TS__ArraySome
	local ____exports = {}
	local ____async = import("host.async.lua")
	local uniqueId = ____async.uniqueId
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local slice = ____text.slice
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____bytes = import("text.bytes")
	local utf8Values = ____bytes.utf8Values
	local ____numbers = import("text.numbers")
	local isInteger = ____numbers.isInteger
	local readDecimal = ____numbers.readDecimal
	local spellInBase = ____numbers.spellInBase
	local ____strings = import("text.strings")
	local hasAt = ____strings.hasAt
	local sliceFrom = ____strings.sliceFrom
	local split = ____strings.split
	local ____sha256 = import("save.code.sha256")
	local sha256 = ____sha256.sha256
	--- Their marks make one token of under 1,000 bytes.
	local REMEMBERED_WRITERS = 40
	function ____exports.newWriterName()
		local digest = __TS__ArraySlice(
			sha256(utf8Values(uniqueId())),
			0,
			7
		)
		return table.concat(
			__TS__ArrayMap(
				digest,
				function(____, byte) return spellInBase(byte, 16, 2) end
			),
			""
		)
	end
	function ____exports.asLedger(stored, file)
		if stored == nil then
			return nil
		end
		local marks = type(stored) == "string" and split(stored, " ") or ({})
		local count = readDecimal(table.remove(marks, 1) or "")
		if not isInteger(count) then
			error(
				failure("damaged", file .. ": \"applied\" is not a ledger of changes"),
				0
			)
		end
		return {count = count, marks = marks}
	end
	--- Adds the ledger to a slot's text, which is written before it is known what the store holds.
	function ____exports.withLedger(text, ledger)
		if ledger == nil then
			return text
		end
		local head = #"\"dotakv\"\n{\n\t\"version\"\t\t\"1\"\n\t\"value\"\n\t{\n"
		local line = "\t\t\"applied\"\t\t\"'" .. tostring(ledger.count) .. " " .. table.concat(ledger.marks, " ") .. "\"\n"
		return slice(text, FIRST, FIRST + head - 1) .. line .. sliceFrom(text, FIRST + head)
	end
	function ____exports.withMark(ledger, mark)
		local writer = split(mark, ":")[1] .. ":"
		local marks = __TS__ArrayFilter(
			ledger and ledger.marks or ({}),
			function(____, each) return not hasAt(each, FIRST, writer) end
		)
		marks[#marks + 1] = mark
		return {
			count = (ledger and ledger.count or 0) + 1,
			marks = __TS__ArraySlice(marks, -REMEMBERED_WRITERS)
		}
	end
	--- Whether the change that was sent over a ledger of `sentAt` changes is in; nothing if its mark may have dropped out.
	function ____exports.hasArrived(ledger, mark, sentAt)
		if ledger == nil then
			return false
		end
		if __TS__ArrayIncludes(ledger.marks, mark) then
			return true
		end
		local writer = split(mark, ":")[1] .. ":"
		local isRemembered = __TS__ArraySome(
			ledger.marks,
			function(____, each) return hasAt(each, FIRST, writer) end
		)
		local mayBeForgotten = #ledger.marks >= REMEMBERED_WRITERS and ledger.count - sentAt > REMEMBERED_WRITERS
		local ____temp_4
		if isRemembered or not mayBeForgotten then
			____temp_4 = false
		else
			____temp_4 = nil
		end
		return ____temp_4
	end
	return ____exports
end

modules["save.slots.queue"] = function()
	local ____exports = {}
	--- Runs tasks one after another, in a loop, so that a long chain of instant ones does not deepen the stack.
	function ____exports.newQueue()
		local drain
		local waiting = {}
		local report
		local isBusy = false
		local isLooping = false
		local function step()
			local tell = report
			report = nil
			if tell ~= nil then
				return tell()
			end
			isBusy = true
			local function again(finished)
				isBusy = false
				report = finished
				drain()
			end
			waiting[1](
				function(finished)
					table.remove(waiting, 1)
					again(finished)
				end,
				again
			)
		end
		drain = function()
			if isLooping then
				return
			end
			isLooping = true
			local thrown = {}
			while report ~= nil or not isBusy and #waiting > 0 do
				do
					local function ____catch(problem)
						thrown[#thrown + 1] = problem
					end
					local ____try, ____hasReturned = pcall(function()
						step()
					end)
					if not ____try then
						____catch(____hasReturned)
					end
				end
			end
			isLooping = false
			if #thrown > 0 then
				error(thrown[1], 0)
			end
		end
		return function(task)
			waiting[#waiting + 1] = task
			drain()
		end
	end
	return ____exports
end

modules["save.slots.record"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
	local ____exports = {}
	local ____objects = import("host.objects.lua")
	local isObject = ____objects.isObject
	local ____table = import("host.table.lua")
	local NULL = ____table.NULL
	local describeValue = ____table.describeValue
	local ____failure = import("host.failure")
	local attempt = ____failure.attempt
	local failure = ____failure.failure
	local ____store = import("save.stores.store")
	local conflict = ____store.conflict
	local ____values = import("save.values")
	local deserialize = ____values.deserialize
	local ____ledger = import("save.slots.ledger")
	local hasArrived = ____ledger.hasArrived
	local withLedger = ____ledger.withLedger
	local withMark = ____ledger.withMark
	local ____versions = import("save.slots.versions")
	local fromText = ____versions.fromText
	local toText = ____versions.toText
	local UPDATE_TRIES = 50
	--- A store of the user's own that throws has failed like any other.
	local function ask(done, start)
		local hasAnswered = false
		local ____attempt_result_0 = attempt(
			"unavailable",
			function() return start(function(____error, value)
				hasAnswered = true
				done(____error or nil, value)
			end) end
		)
		local problem = ____attempt_result_0.problem
		if problem ~= nil and hasAnswered then
			error(problem, 0)
		end
		if problem ~= nil then
			done(problem)
		end
	end
	local function fetch(____bindingPattern0, done)
		local key
		local name
		local options
		options = ____bindingPattern0.options
		name = ____bindingPattern0.name
		key = ____bindingPattern0.key
		ask(
			done,
			function(answer) return options.store.read(name, key, answer) end
		)
	end
	local function send(record, text, base, done)
		local function onAnswer(____error, revision)
			if (____error and ____error.code) == "unavailable" and base == record.revision then
				local ____record_unconfirmed_3 = record.unconfirmed
				____record_unconfirmed_3[#____record_unconfirmed_3 + 1] = text
			end
			done(____error, revision)
		end
		ask(
			onAnswer,
			function(answer) return record.options.store.write(
				record.name,
				record.key,
				text,
				base,
				answer
			) end
		)
	end
	local function read(record, done)
		fetch(
			record,
			function(____error, stored)
				if ____error ~= nil then
					record.loadError = ____error
					return done(____error)
				end
				local ____attempt_result_5 = attempt(
					"damaged",
					function()
						if stored == nil then
							return {data = deserialize(record.defaults)}
						end
						local ____fromText_result_4 = fromText(record.options, stored.text, record.name .. "/" .. record.key)
						local data = ____fromText_result_4.data
						local ledger = ____fromText_result_4.ledger
						return {data = data, ledger = ledger, stored = stored}
					end
				)
				local value = ____attempt_result_5.value
				local problem = ____attempt_result_5.problem
				if problem ~= nil then
					record.loadError = problem
				end
				done(problem, value)
			end
		)
	end
	--- The user now gets the value at `revision`, which grew from the one at `from`.
	local function see(record, from, revision, ledger)
		local isOwn = (from and from.revision) == record.revision or __TS__ArrayIncludes(record.unconfirmed, from and from.text or "")
		if record.hasSeen and not isOwn then
			record.news = record.news + 1
		end
		record.hasSeen = true
		record.revision = revision
		record.ledger = ledger
		record.loadError = nil
		record.unconfirmed = {}
	end
	function ____exports.loadRecord(record, done)
		read(
			record,
			function(____error, loaded)
				if loaded ~= nil then
					local ____see_14 = see
					local ____record_12 = record
					local ____loaded_stored_13 = loaded.stored
					local ____opt_10 = loaded.stored
					____see_14(____record_12, ____loaded_stored_13, ____opt_10 and ____opt_10.revision, loaded.ledger)
				end
				done(____error, loaded and loaded.data)
			end
		)
	end
	--- `news` is the record's count at the time when the user made `text`.
	function ____exports.saveRecord(record, text, news, done)
		if record.loadError ~= nil then
			return done(failure("not-loaded", "not saved, because the last load failed: " .. record.loadError.message))
		end
		if news ~= record.news then
			return done(conflict())
		end
		send(
			record,
			withLedger(text, record.ledger),
			record.revision,
			function(____error, revision)
				if ____error == nil then
					record.hasSeen = true
					record.revision = revision
					record.unconfirmed = {}
				end
				if (____error and ____error.code) ~= "conflict" or #record.unconfirmed == 0 then
					return done(____error)
				end
				fetch(
					record,
					function(readError, stored)
						if stored == nil or not __TS__ArrayIncludes(record.unconfirmed, stored.text) then
							return done(readError or ____error)
						end
						record.revision = stored.revision
						record.unconfirmed = {}
						____exports.saveRecord(record, text, news, done)
					end
				)
			end
		)
	end
	local function isTable(value)
		return isObject(value) and value ~= NULL
	end
	local function changedBy(apply, data)
		local result = apply(data)
		if result == nil then
			return data
		end
		if isTable(result) or not isTable(data) then
			return result
		end
		local what = "the change gave " .. describeValue(result) .. " in place of the save's table; return the table, or nothing"
		error(
			failure("update-failed", what),
			0
		)
	end
	function ____exports.updateRecord(record, update, done, tries)
		if tries == nil then
			tries = 1
		end
		read(
			record,
			function(loadError, loaded)
				if loaded == nil then
					return done(loadError)
				end
				local ____loaded_19 = loaded
				local stored = ____loaded_19.stored
				local function succeed(data, revision, ledger)
					see(record, stored, revision, ledger)
					done(nil, data)
				end
				local ____update_20 = update
				local mark = ____update_20.mark
				local sentAt = ____update_20.sentAt
				local isIn = mark ~= nil and sentAt ~= nil and hasArrived(loaded.ledger, mark, sentAt)
				if isIn == true then
					return succeed(loaded.data, stored and stored.revision, loaded.ledger)
				end
				if isIn == nil then
					return done(failure("unknown-outcome", "too many matches have saved since to tell whether this change arrived"))
				end
				local ____attempt_result_23 = attempt(
					"update-failed",
					function()
						local data = changedBy(update.apply, loaded.data)
						return {
							data = data,
							text = toText(record.options, data)
						}
					end
				)
				local changed = ____attempt_result_23.value
				local problem = ____attempt_result_23.problem
				if changed == nil then
					return done(problem)
				end
				local isSame = sentAt == nil and withLedger(changed.text, loaded.ledger) == (stored and stored.text)
				if isSame then
					return succeed(changed.data, stored.revision, loaded.ledger)
				end
				local ____temp_26
				if mark == nil then
					____temp_26 = loaded.ledger
				else
					____temp_26 = withMark(loaded.ledger, mark)
				end
				local ledger = ____temp_26
				send(
					record,
					withLedger(changed.text, ledger),
					stored and stored.revision,
					function(____error, revision)
						if ____error == nil then
							return succeed(changed.data, revision, ledger)
						end
						if mark ~= nil then
							local ____update_31 = update
							local ____opt_29 = loaded.ledger
							____update_31.sentAt = ____opt_29 and ____opt_29.count or 0
						end
						if ____error.code == "conflict" and tries < UPDATE_TRIES then
							____exports.updateRecord(record, update, done, tries + 1)
						else
							done(____error)
						end
					end
				)
			end
		)
	end
	return ____exports
end

modules["save.slots.slot"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__New = ____lualib.__TS__New
	local __TS__ArraySlice = ____lualib.__TS__ArraySlice
	local ____exports = {}
	local ____async = import("host.async.lua")
	local noPromise = ____async.noPromise
	local promiseClass = ____async.promiseClass
	local ____table = import("host.table.lua")
	local newLookup = ____table.newLookup
	local withMethods = ____table.withMethods
	local ____failure = import("host.failure")
	local attempt = ____failure.attempt
	local failure = ____failure.failure
	local ____schema = import("text.schema")
	local applySchema = ____schema.applySchema
	local ____numbers = import("text.numbers")
	local isInteger = ____numbers.isInteger
	local ____key = import("save.key")
	local keyText = ____key.keyText
	local ____values = import("save.values")
	local serialize = ____values.serialize
	local ____backlog = import("save.slots.backlog")
	local newBacklog = ____backlog.newBacklog
	local ____ledger = import("save.slots.ledger")
	local newWriterName = ____ledger.newWriterName
	local ____record = import("save.slots.record")
	local loadRecord = ____record.loadRecord
	local saveRecord = ____record.saveRecord
	local updateRecord = ____record.updateRecord
	local ____unsaved = import("save.slots.unsaved")
	local newUnsaved = ____unsaved.newUnsaved
	local ____versions = import("save.slots.versions")
	local toText = ____versions.toText
	--- Answers by callback, by promise, or where there is neither by throwing.
	local function answer(promise, callback, start)
		if callback ~= nil then
			return start(function(____error, value)
				local ____callback_2 = callback
				local ____error_1 = ____error
				local ____error_0
				if ____error then
					____error_0 = nil
				else
					____error_0 = value
				end
				return ____callback_2(____error_1, ____error_0)
			end)
		end
		local ____promise_3 = promise
		if ____promise_3 == nil then
			____promise_3 = promiseClass()
		end
		local Promised = ____promise_3
		if Promised ~= nil then
			return __TS__New(
				Promised,
				function(____, resolve, reject) return start(function(____error, value)
					local ____temp_4
					if ____error == nil then
						____temp_4 = resolve(nil, value)
					else
						____temp_4 = reject(nil, ____error)
					end
					return ____temp_4
				end) end
			)
		end
		start(function(____error)
			if ____error ~= nil then
				error(____error, 0)
			end
		end)
		return noPromise()
	end
	local function readKey(given)
		return attempt(
			"bad-argument",
			function() return keyText(given, "the key") end
		)
	end
	--- Versioned saves of one kind, one for each key, in a store that can be swapped.
	function ____exports.slot(options)
		local name = keyText(options and options.name, "the slot's name")
		local ____options_7 = options
		local store = ____options_7.store
		local version = ____options_7.version
		local unsupported = ____options_7.unsupported
		if not isInteger(version) or version < 1 then
			error(
				failure("bad-argument", "the slot's version must be a whole number from 1"),
				0
			)
		end
		if type(store and store.read) ~= "function" or type(store.write) ~= "function" then
			error(
				failure("bad-argument", "the slot needs a store, such as stores.memory()"),
				0
			)
		end
		local ____temp_10
		if options.schema == nil then
			____temp_10 = options.defaults
		else
			____temp_10 = applySchema(options.schema, options.defaults, {mode = "save", file = "the defaults"})
		end
		local first = ____temp_10
		local defaults = serialize(first, {unsupported = unsupported})
		local entries = newLookup()
		local waits = {}
		local unsaved = newUnsaved()
		local writer
		local changeCount = 0
		local function entryOf(key)
			local entry = entries[key]
			if entry == nil then
				local record = {
					options = options,
					name = name,
					key = key,
					defaults = defaults,
					hasSeen = false,
					news = 0,
					unconfirmed = {}
				}
				local backlog = newBacklog(record)
				entry = {record = record, backlog = backlog}
				entries[key] = entry
				waits[#waits + 1] = function(done) return backlog.run(
					function(finish) return finish(nil) end,
					done
				) end
			end
			return entry
		end
		local function load(given, done)
			local ____readKey_result_11 = readKey(given)
			local key = ____readKey_result_11.value
			local problem = ____readKey_result_11.problem
			if key == nil then
				return done(problem)
			end
			local ____entryOf_result_12 = entryOf(key)
			local record = ____entryOf_result_12.record
			local backlog = ____entryOf_result_12.backlog
			backlog.run(
				function(finish) return loadRecord(record, finish) end,
				done
			)
		end
		--- Starts a save or an update, which `pending` and `flush` then know of.
		local function change(given, done, start)
			local ____readKey_result_13 = readKey(given)
			local key = ____readKey_result_13.value
			local problem = ____readKey_result_13.problem
			local tracked = unsaved.track(key, done)
			if key == nil then
				tracked(problem)
			else
				start(
					entryOf(key),
					tracked
				)
			end
		end
		local function save(key, value, onAnswer)
			return change(
				key,
				onAnswer,
				function(____bindingPattern0, done)
					local backlog
					local record
					record = ____bindingPattern0.record
					backlog = ____bindingPattern0.backlog
					local ____attempt_result_14 = attempt(
						"invalid",
						function() return toText(options, value) end
					)
					local text = ____attempt_result_14.value
					local problem = ____attempt_result_14.problem
					local ____record_15 = record
					local news = ____record_15.news
					backlog.run(
						function(finish)
							if text == nil then
								finish(problem)
							else
								saveRecord(
									record,
									text,
									news,
									function(____error) return finish(____error, value) end
								)
							end
						end,
						done
					)
				end
			)
		end
		local function update(key, apply, onAnswer)
			return change(
				key,
				onAnswer,
				function(____bindingPattern0, done)
					local backlog
					local record
					record = ____bindingPattern0.record
					backlog = ____bindingPattern0.backlog
					if options.keepTrying ~= true then
						return backlog.run(
							function(finish) return updateRecord(record, {apply = apply}, finish) end,
							done
						)
					end
					if writer == nil then
						writer = newWriterName()
					end
					changeCount = changeCount + 1
					backlog.keep(
						{
							apply = apply,
							mark = writer .. ":" .. tostring(changeCount)
						},
						done
					)
				end
			)
		end
		local ____options_16 = options
		local promise = ____options_16.promise
		return withMethods({
			load = function(key, callback) return answer(
				promise,
				callback,
				function(done) return load(key, done) end
			) end,
			save = function(key, value, callback) return answer(
				promise,
				callback,
				function(done) return save(key, value, done) end
			) end,
			update = function(key, apply, callback) return answer(
				promise,
				callback,
				function(done) return update(key, apply, done) end
			) end,
			pending = unsaved.pending,
			flush = function(callback) return answer(
				promise,
				callback,
				function(done) return unsaved.flush(
					__TS__ArraySlice(waits),
					done
				) end
			) end
		})
	end
	return ____exports
end

modules["save.slots.unsaved"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArraySlice = ____lualib.__TS__ArraySlice
	local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
	local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local ____exports = {}
	local ____async = import("host.async.lua")
	local after = ____async.after
	local ____error = import("host.error.lua")
	local newFailure = ____error.newFailure
	local ____table = import("host.table.lua")
	local newLookup = ____table.newLookup
	--- A match ends soon after it asks, and a store that is down may take minutes to say so.
	local FLUSH_SECONDS = 25
	local MAX_NAMED_KEYS = 10
	local function naming(keys, cause)
		local more = #keys > MAX_NAMED_KEYS and " and " .. tostring(#keys - MAX_NAMED_KEYS) .. " more" or ""
		local whose = #keys == 0 and "" or " for " .. table.concat(
			__TS__ArraySlice(keys, 0, MAX_NAMED_KEYS),
			", "
		) .. more
		return newFailure(__TS__ObjectAssign({}, cause, {unsaved = keys, message = "changes" .. whose .. " are not saved: " .. cause.message}))
	end
	function ____exports.newUnsaved()
		local accounts = {}
		local accountsByKey = newLookup()
		local pending = 0
		--- The first change that was given up since the last flush.
		local lost
		local function accountOf(key)
			local account = accountsByKey[key]
			if account == nil then
				account = {key = key, pending = 0, hasLost = false}
				accounts[#accounts + 1] = account
				accountsByKey[key] = account
			end
			return account
		end
		local function track(key, done)
			local ____temp_0
			if key == nil then
				____temp_0 = nil
			else
				____temp_0 = accountOf(key)
			end
			local account = ____temp_0
			pending = pending + 1
			if account ~= nil then
				account.pending = account.pending + 1
			end
			return function(____error, value)
				pending = pending - 1
				if lost == nil then
					lost = ____error
				end
				if account ~= nil then
					account.pending = account.pending - 1
					if ____error ~= nil then
						account.hasLost = true
					end
				end
				done(____error, value)
			end
		end
		--- `delay` is why changes are still waiting, if they are.
		local function verdict(delay)
			local isWaiting = delay ~= nil and pending > 0
			local cause = isWaiting and ({code = "unavailable", message = delay}) or lost
			if cause == nil then
				return nil
			end
			local unsaved = __TS__ArrayFilter(
				accounts,
				function(____, account) return account.hasLost or isWaiting and account.pending > 0 end
			)
			local keys = __TS__ArrayMap(
				unsaved,
				function(____, ____bindingPattern0)
					local key
					key = ____bindingPattern0.key
					return key
				end
			)
			if not isWaiting then
				lost = nil
				for ____, account in ipairs(unsaved) do
					account.hasLost = false
				end
			end
			return naming(keys, cause)
		end
		local function flush(waits, done)
			local left = #waits + 1
			local held
			local hasAnswered = false
			local cancelDeadline
			local function answer(delay)
				if hasAnswered then
					return
				end
				hasAnswered = true
				if cancelDeadline ~= nil then
					cancelDeadline()
				end
				done(verdict(delay))
			end
			local function onTurn(____error)
				if held == nil then
					held = ____error
				end
				left = left - 1
				if left == 0 then
					answer(held and held.message)
				end
			end
			for ____, wait in ipairs(waits) do
				wait(onTurn)
			end
			if left > 1 then
				cancelDeadline = after(
					FLUSH_SECONDS,
					function() return answer("the store has not taken them in " .. tostring(FLUSH_SECONDS) .. " seconds") end
				)
			end
			onTurn(nil)
		end
		return {
			track = track,
			flush = flush,
			pending = function() return pending end
		}
	end
	return ____exports
end

modules["save.slots.versions"] = function()
	local ____exports = {}
	local ____async = import("host.async.lua")
	local callForReason = ____async.callForReason
	local ____error = import("host.error.lua")
	local isFailure = ____error.isFailure
	local newFailure = ____error.newFailure
	local ____table = import("host.table.lua")
	local isPlain = ____table.isPlain
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local slice = ____text.slice
	local ____failure = import("host.failure")
	local attempt = ____failure.attempt
	local failure = ____failure.failure
	local ____numbers = import("text.numbers")
	local isInteger = ____numbers.isInteger
	local ____schema = import("text.schema")
	local applySchema = ____schema.applySchema
	local ____strings = import("text.strings")
	local skipWhile = ____strings.skipWhile
	local ____job = import("save.job")
	local runToEnd = ____job.runToEnd
	local ____values = import("save.values")
	local deserialize = ____values.deserialize
	local ____write = import("save.write")
	local saveWriter = ____write.saveWriter
	local ____ledger = import("save.slots.ledger")
	local asLedger = ____ledger.asLedger
	--- The schema's defaults are filled in. Keys that it does not know stay, so that nothing saved is lost.
	local function check(options, given, file)
		local ____options_0 = options
		local validate = ____options_0.validate
		local schema = ____options_0.schema
		local ____temp_1
		if schema == nil then
			____temp_1 = given
		else
			____temp_1 = applySchema(schema, given, {mode = "save", file = file})
		end
		local data = ____temp_1
		if validate == nil then
			return data
		end
		local ____attempt_result_2 = attempt(
			"invalid",
			function() return callForReason(validate, data) end
		)
		local value = ____attempt_result_2.value
		local problem = ____attempt_result_2.problem
		if problem ~= nil then
			error(problem, 0)
		end
		local verdict, reason = unpack(value or ({}), 1, 2)
		local message
		if type(verdict) == "string" then
			message = verdict
		elseif verdict ~= true and type(reason) == "string" then
			message = reason
		end
		if message == nil and verdict ~= false then
			return data
		end
		if message == nil then
			error(
				failure("invalid", "validate refused the data"),
				0
			)
		end
		local path = slice(
			message,
			FIRST,
			skipWhile(
				message,
				FIRST,
				function(code) return code > 32 and code ~= 58 end
			) - 1
		)
		error(
			newFailure({code = "invalid", path = path, message = message}),
			0
		)
	end
	function ____exports.toText(options, data)
		if data == nil then
			error(
				failure("bad-argument", "there is no value to save"),
				0
			)
		end
		check(options, data)
		local ____options_3 = options
		local version = ____options_3.version
		local unsupported = ____options_3.unsupported
		local onSkip = ____options_3.onSkip
		return runToEnd(saveWriter({version = version, data = data}, {unsupported = unsupported, onSkip = onSkip}, true))
	end
	local function open(text, file)
		do
			local function ____catch(thrown)
				if not isFailure(thrown) or thrown.path ~= nil or thrown.code == "too-large" then
					error(thrown, 0)
				end
				local ____thrown_4 = thrown
				local line = ____thrown_4.line
				local column = ____thrown_4.column
				local message = ____thrown_4.message
				error(
					newFailure({
						code = "damaged",
						file = file,
						line = line,
						column = column,
						message = message
					}),
					0
				)
			end
			local ____try, ____hasReturned, ____returnValue = pcall(function()
				return true, deserialize(text, {file = file})
			end)
			if not ____try then
				____hasReturned, ____returnValue = ____catch(____hasReturned)
			end
			if ____hasReturned then
				return ____returnValue
			end
		end
	end
	function ____exports.fromText(options, text, file)
		local stored = open(text, file)
		if not isPlain(stored) or not isInteger(stored.version) or stored.data == nil then
			error(
				failure("damaged", file .. ": this save has no version and data, so no slot wrote it"),
				0
			)
		end
		if stored.version > options.version then
			error(
				failure(
					"newer-version",
					file .. ": the save has version " .. tostring(stored.version) .. ", and this game knows up to " .. tostring(options.version)
				),
				0
			)
		end
		local data = stored.data
		do
			local version = stored.version
			while version < options.version do
				local ____opt_5 = options.migrations
				local migrate = ____opt_5 and ____opt_5[version]
				if migrate == nil then
					error(
						failure(
							"migration-failed",
							file .. ": migrations[" .. tostring(version) .. "] is missing"
						),
						0
					)
				end
				local old = data
				local ____attempt_result_7 = attempt(
					"migration-failed",
					function() return migrate(old) end
				)
				local value = ____attempt_result_7.value
				local problem = ____attempt_result_7.problem
				if problem ~= nil then
					error(
						failure(
							"migration-failed",
							file .. ": migrations[" .. tostring(version) .. "] failed: " .. problem.message
						),
						0
					)
				end
				if value ~= nil then
					data = value
				end
				version = version + 1
			end
		end
		return {
			data = check(options, data, file),
			ledger = asLedger(stored.applied, file)
		}
	end
	return ____exports
end

modules["save.spelling"] = function()
	local ____exports = {}
	local ____number = import("host.number.lua")
	local spellNumber = ____number.spellNumber
	local spellWhole = ____number.spellWhole
	local ____table = import("host.table.lua")
	local NULL = ____table.NULL
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local charSet = ____text.charSet
	local codeAt = ____text.codeAt
	local find = ____text.find
	local findAny = ____text.findAny
	local fromCodePoint = ____text.fromCodePoint
	local lowerAscii = ____text.lowerAscii
	local madeOf = ____text.madeOf
	local slice = ____text.slice
	local upperAscii = ____text.upperAscii
	local ____chars = import("text.chars")
	local CAPITALS = ____chars.CAPITALS
	local SMALL_LETTERS = ____chars.SMALL_LETTERS
	local isDigit = ____chars.isDigit
	local isSurrogate = ____chars.isSurrogate
	local isUpper = ____chars.isUpper
	local ____numbers = import("text.numbers")
	local MAX_SAFE_INTEGER = ____numbers.MAX_SAFE_INTEGER
	local decimalKind = ____numbers.decimalKind
	local isFiniteNumber = ____numbers.isFiniteNumber
	local readDecimal = ____numbers.readDecimal
	local readHex = ____numbers.readHex
	local spellInBase = ____numbers.spellInBase
	local ____strings = import("text.strings")
	local hasAt = ____strings.hasAt
	local replacePoints = ____strings.replacePoints
	local sliceFrom = ____strings.sliceFrom
	local withLineFeeds = ____strings.withLineFeeds
	--- Stands for a token that means nothing.
	____exports.MALFORMED = {}
	--- Integers up to here are exact in a 32-bit float too.
	local MAX_PLAIN_INTEGER = 16777216
	local function isUnsafe(code)
		return code < 32 or code == 34 or code == 92 or code == 126 or code == 127
	end
	local isPlainText = madeOf(charSet({95, 125}, {35, 91}, " !]^"))
	local isPlainKey = madeOf(charSet({95, 125}, {35, 64}, " ![]"))
	local UPPER = charSet(CAPITALS)
	local CAPITAL_OR_MARK = charSet(CAPITALS, "^")
	local LOWER = charSet(SMALL_LETTERS)
	local function escapePoint(point)
		local isByte = point <= 127 or point >= 56448 and point <= 56575
		return isByte and "~" .. spellInBase(point % 256, 16, 2) or "~(" .. spellInBase(point, 16, 1) .. ")"
	end
	--- Whether text that starts so can only be a string, to us and to the engine.
	local function startsAsText(text)
		if text == "" then
			return false
		end
		local code = codeAt(text, FIRST)
		if code >= 97 then
			return code <= 122 or code > 127
		end
		return code >= 65 and code <= 90 or code == 95 or code == 35
	end
	--- Our booleans, and the words that C reads as numbers.
	local function isReserved(text)
		local endsInSpace = codeAt(text, #text + FIRST - 1) == 32
		if #text > 8 and not endsInSpace and codeAt(text, FIRST + 3) ~= 40 then
			return false
		end
		local head = lowerAscii(slice(text, FIRST, FIRST + 2))
		if head ~= "inf" and head ~= "nan" then
			return text == "true" or text == "false"
		end
		return endsInSpace or #text == 3 or lowerAscii(text) == "infinity" or codeAt(text, FIRST + 3) == 40
	end
	local function escapeInText(point)
		return (isUnsafe(point) or isSurrogate(point)) and escapePoint(point) or nil
	end
	function ____exports.spellString(text)
		local escaped = isPlainText(text) and text or replacePoints(text, escapeInText)
		return (text == "" or startsAsText(text) and not isReserved(text)) and escaped or "'" .. escaped
	end
	function ____exports.spellAnyNumber(value)
		if value == 0 then
			return 1 / value < 0 and "=-0" or "0"
		end
		if value >= -MAX_PLAIN_INTEGER and value <= MAX_PLAIN_INTEGER and value % 1 == 0 then
			return spellNumber(value)
		end
		if isFiniteNumber(value) then
			return "=" .. spellNumber(value)
		end
		if value > 0 then
			return "=inf"
		end
		return value < 0 and "=-inf" or "=nan"
	end
	--- Keys stay in ASCII and mark their capitals, because the engine may change their case.
	function ____exports.spellKey(key)
		if type(key) == "number" then
			return ____exports.spellAnyNumber(key == 0 and 0 or key)
		end
		if type(key) == "boolean" then
			return key and "=true" or "=false"
		end
		local prefix = startsAsText(key) and "" or "'"
		if isPlainKey(key) then
			return prefix .. key
		end
		local capital = findAny(key, UPPER, FIRST)
		local isAllCapitals = capital ~= nil and findAny(key, LOWER, FIRST) == nil and findAny(key, UPPER, capital + 1) ~= nil
		local escaped = replacePoints(
			key,
			function(point)
				if isUnsafe(point) or point > 127 or point == 94 then
					return escapePoint(point)
				end
				return isUpper(point) and not isAllCapitals and "^" .. fromCodePoint(point) or nil
			end
		)
		return prefix .. (isAllCapitals and "^^" or "") .. escaped
	end
	local function unescape(token)
		if codeAt(token, #token + FIRST - 1) == 92 then
			return ____exports.MALFORMED
		end
		if find(token, "~", FIRST, true) == nil and find(token, "\r", FIRST, true) == nil then
			return token
		end
		local text = withLineFeeds(token)
		local parts = {}
		local from = FIRST
		do
			local at = find(text, "~", from, true)
			while at ~= nil do
				local ____temp_0
				if codeAt(text, at + 1) == 40 then
					____temp_0 = find(text, ")", at, true)
				else
					____temp_0 = nil
				end
				local close = ____temp_0
				local ____temp_1
				if close == nil then
					____temp_1 = readHex(text, at + 1, 2)
				else
					____temp_1 = readHex(text, at + 2, close - at - 2)
				end
				local point = ____temp_1
				if point == nil or point > 1114111 then
					return ____exports.MALFORMED
				end
				parts[#parts + 1] = slice(text, from, at - 1) .. fromCodePoint(close == nil and point > 127 and 56320 + point or point)
				from = (close or at + 2) + 1
				at = find(text, "~", from, true)
			end
		end
		return table.concat(parts, "") .. sliceFrom(text, from)
	end
	--- Digits that a double cannot hold, such as a Steam id typed by hand, are refused. `=` marks our own spelling.
	local function readNumber(token, isMarked)
		local number = readDecimal(token)
		if number == nil or number <= MAX_SAFE_INTEGER and number >= -MAX_SAFE_INTEGER then
			return number
		end
		if not isFiniteNumber(number) then
			return ____exports.MALFORMED
		end
		local isExact = decimalKind(token) == "float" or token == spellWhole(number)
		return (isExact or isMarked and token == spellNumber(number)) and number or ____exports.MALFORMED
	end
	function ____exports.adviceFor(token)
		if codeAt(token, #token + FIRST - 1) == 92 then
			return "write ~22 for a quote, and ~5c for a backslash"
		end
		if decimalKind(token) ~= nil then
			return "a number cannot hold all its digits; put a ' before it to keep it as text"
		end
		return "put a ' before a string, and write ~7e for ~"
	end
	local function readMarked(word)
		local number = readNumber(word, true)
		if number ~= nil then
			return number
		end
		if word == "true" or word == "false" then
			return word == "true"
		end
		if word == "inf" or word == "-inf" then
			return word == "inf" and math.huge or -math.huge
		end
		if word == "nan" then
			return 0 / 0
		end
		if word == "null" then
			return NULL
		end
		local ____temp_2
		if word == "nil" then
			____temp_2 = nil
		else
			____temp_2 = ____exports.MALFORMED
		end
		return ____temp_2
	end
	function ____exports.readScalar(token)
		local code = codeAt(token, FIRST)
		if code == 61 then
			return readMarked(sliceFrom(token, FIRST + 1))
		end
		if code == 39 then
			return unescape(sliceFrom(token, FIRST + 1))
		end
		if token == "true" or token == "false" then
			return token == "true"
		end
		local ____startsAsText_result_3
		if startsAsText(token) then
			____startsAsText_result_3 = nil
		else
			____startsAsText_result_3 = readNumber(token, false)
		end
		local ____startsAsText_result_3_4 = ____startsAsText_result_3
		if ____startsAsText_result_3_4 == nil then
			____startsAsText_result_3_4 = unescape(token)
		end
		return ____startsAsText_result_3_4
	end
	--- Gives a key its capitals back. One that is not marked would come back wrong through the engine.
	local function readCapitals(token)
		if hasAt(token, FIRST, "^^") then
			return upperAscii(sliceFrom(token, FIRST + 2))
		end
		local parts = {}
		local from = FIRST
		do
			local at = findAny(token, CAPITAL_OR_MARK, from)
			while at ~= nil do
				if codeAt(token, at) ~= 94 then
					return ____exports.MALFORMED
				end
				parts[#parts + 1] = slice(token, from, at - 1) .. upperAscii(slice(token, at + 1, at + 1))
				from = at + 2
				at = findAny(token, CAPITAL_OR_MARK, from)
			end
		end
		return table.concat(parts, "") .. sliceFrom(token, from)
	end
	function ____exports.readKey(token)
		local code = codeAt(token, FIRST)
		if token == "" then
			return ____exports.MALFORMED
		end
		if code >= 97 and isPlainKey(token) then
			return token
		end
		if code == 61 then
			local key = readMarked(sliceFrom(token, FIRST + 1))
			local ____temp_5
			if type(key) == "boolean" or type(key) == "number" and key == key then
				____temp_5 = key
			else
				____temp_5 = ____exports.MALFORMED
			end
			return ____temp_5
		end
		local ____temp_6
		if isDigit(code) or code == 45 then
			____temp_6 = readNumber(token, false)
		else
			____temp_6 = nil
		end
		local number = ____temp_6
		if number ~= nil then
			return number
		end
		local text = readCapitals(code == 39 and sliceFrom(token, FIRST + 1) or token)
		local ____temp_7
		if type(text) == "string" then
			____temp_7 = unescape(text)
		else
			____temp_7 = text
		end
		return ____temp_7
	end
	return ____exports
end

modules["save.steps"] = function()
	local ____exports = {}
	local ____table = import("host.table.lua")
	local newCache = ____table.newCache
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codeAt = ____text.codeAt
	local detached = ____text.detached
	local find = ____text.find
	local ____repeat = ____text["repeat"]
	local slice = ____text.slice
	local ____strings = import("text.strings")
	local hasAt = ____strings.hasAt
	local ____format = import("save.format")
	local ROOT = ____format.ROOT
	local ____spelling = import("save.spelling")
	local MALFORMED = ____spelling.MALFORMED
	local readKey = ____spelling.readKey
	--- Steps are kept for later calls, up to these bounds; then they start anew.
	____exports.MAX_STEPS = 4096
	local MAX_KEY = 200
	local byLineEnd = {}
	function ____exports.stepsFor(text)
		local lineEnd = "\n"
		if hasAt(text, FIRST, "\"" .. ROOT .. "\" ") then
			lineEnd = " "
		elseif hasAt(text, FIRST, "\"" .. ROOT .. "\"\r\n") then
			lineEnd = "\r\n"
		end
		local known = byLineEnd[lineEnd]
		if known == nil or known.count >= ____exports.MAX_STEPS then
			known = {lineEnd = lineEnd, gap = lineEnd == " " and "\" \"" or "\"\t\t\"", levels = {}, count = 0}
			byLineEnd[lineEnd] = known
		end
		return known
	end
	local function keyless(text)
		return {text = text, key = nil, opens = false, next = nil}
	end
	function ____exports.newLevel(____bindingPattern0, depth)
		local levels
		local lineEnd
		lineEnd = ____bindingPattern0.lineEnd
		levels = ____bindingPattern0.levels
		local function lineStart(tabs)
			return lineEnd .. ____repeat("\t", lineEnd == " " and 0 or tabs)
		end
		local start = keyless("")
		levels[depth + 1] = {
			lead = lineStart(depth) .. "\"",
			opening = "\"" .. lineStart(depth) .. "{",
			steps = newCache(),
			closing = keyless(lineStart(depth - 1) .. "}"),
			start = start,
			opener = start
		}
		return levels[depth + 1]
	end
	local function learn(known, ____bindingPattern0, name)
		local steps
		local opening
		local lead
		lead = ____bindingPattern0.lead
		opening = ____bindingPattern0.opening
		steps = ____bindingPattern0.steps
		local quote = FIRST + #name - #known.gap
		local token = slice(name, FIRST + #lead, quote - 1)
		if not hasAt(name, FIRST, lead) or codeAt(token, FIRST) == 64 then
			return nil
		end
		local key = readKey(token)
		if key == MALFORMED then
			return nil
		end
		local opens = not hasAt(name, quote, known.gap)
		local step = {text = opens and lead .. token .. opening or name, key = key, opens = opens, next = nil}
		if known.count < ____exports.MAX_STEPS then
			steps[name] = step
			known.count = known.count + 1
		end
		return step
	end
	function ____exports.stepAt(known, level, text, at)
		local keyStart = at + #level.lead
		local step = level.closing
		if codeAt(text, keyStart - 1) == 34 then
			local quote = find(text, "\"", keyStart, true)
			if quote == nil or quote - keyStart > MAX_KEY then
				return nil
			end
			local last = quote + #known.gap - 1
			if last - FIRST >= #text then
				return nil
			end
			local name = slice(text, at, last)
			step = level.steps[name] or learn(
				known,
				level,
				detached(name)
			)
			if step == nil or not step.opens then
				return step
			end
		end
		return hasAt(text, at, step.text) and step or nil
	end
	return ____exports
end

modules["save.stores.http"] = function()
	local ____exports = {}
	local ____async = import("host.async.lua")
	local after = ____async.after
	local httpProblem = ____async.httpProblem
	local post = ____async.post
	local uniqueId = ____async.uniqueId
	local ____number = import("host.number.lua")
	local spellNumber = ____number.spellNumber
	local toNumber = ____number.toNumber
	local ____table = import("host.table.lua")
	local isPlain = ____table.isPlain
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local slice = ____text.slice
	local ____parse = import("json.parse")
	local parse = ____parse.parse
	local ____stringify = import("json.stringify")
	local stringify = ____stringify.stringify
	local ____failure = import("host.failure")
	local attempt = ____failure.attempt
	local failure = ____failure.failure
	local ____numbers = import("text.numbers")
	local isInteger = ____numbers.isInteger
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local hasAt = ____strings.hasAt
	local skipBackWhile = ____strings.skipBackWhile
	local skipWhile = ____strings.skipWhile
	local ____store = import("save.stores.store")
	local conflict = ____store.conflict
	local MAX_PAUSE = 30
	function ____exports.isHeaderText(text)
		return type(text) == "string" and text ~= "" and skipWhile(
			text,
			FIRST,
			function(code) return code > 32 and code < 127 end
		) == endOf(text)
	end
	--- Only what bears the server's mark counts as its answer; a proxy's page, whatever its status, is no answer.
	local function judge(status, body)
		local answer = attempt(
			"syntax",
			function() return parse(body) end
		).value
		if not isPlain(answer) or answer.dotakv ~= 1 then
			return {}
		end
		if status == 200 and isInteger(answer.revision) then
			return {reply = answer}
		end
		if status < 400 or status >= 500 or status == 429 or type(answer.code) ~= "string" then
			return {}
		end
		return {refusal = answer.code == "conflict" and conflict() or failure(answer.code, "the save server says: " .. answer.message)}
	end
	--- Keeps saves on a server that runs `dotakv serve`.
	function ____exports.http(options)
		local ____temp_0 = options or ({})
		local url = ____temp_0.url
		local accessKey = ____temp_0.key
		local timeout = ____temp_0.timeout
		if timeout == nil then
			timeout = 10
		end
		local attempts = ____temp_0.attempts
		if attempts == nil then
			attempts = 5
		end
		if not ____exports.isHeaderText(url) or not (hasAt(url, FIRST, "http://") or hasAt(url, FIRST, "https://")) then
			error(
				failure("bad-argument", "the url must start with http:// or https://"),
				0
			)
		end
		if not ____exports.isHeaderText(accessKey) then
			error(
				failure("bad-argument", "the key must be printable ASCII without spaces"),
				0
			)
		end
		if type(timeout) ~= "number" or not (timeout > 0 and timeout <= 3600) or not isInteger(attempts) or attempts < 1 then
			error(
				failure("bad-argument", "timeout is up to 3,600 seconds, and attempts a whole number from 1"),
				0
			)
		end
		local base = slice(
			url,
			FIRST,
			skipBackWhile(
				url,
				endOf(url),
				function(code) return code == 47 end
			) - 1
		)
		local function call(route, fields, done)
			local problem = httpProblem()
			if problem ~= nil then
				return done(failure("unavailable", problem))
			end
			local request = {
				url = base .. route,
				authorization = "Bearer " .. accessKey,
				body = stringify(fields),
				timeout = timeout
			}
			local send
			send = function(tries) return post(
				request,
				function(status, body)
					local ____judge_result_1 = judge(status, body)
					local reply = ____judge_result_1.reply
					local refusal = ____judge_result_1.refusal
					if reply ~= nil or refusal ~= nil then
						done(refusal, reply)
					elseif tries < attempts then
						after(
							math.min(2 ^ (tries - 1), MAX_PAUSE),
							function() return send(tries + 1) end
						)
					else
						done(failure(
							"unavailable",
							"no answer from the save server in " .. tostring(tries) .. " tries (last status " .. spellNumber(status) .. ")"
						))
					end
				end
			) end
			send(1)
		end
		return {
			read = function(slot, key, done) return call(
				"/v1/load",
				{slot = slot, key = key},
				function(____error, reply)
					if reply == nil or reply.revision == 0 then
						done(____error)
					elseif type(reply.text) ~= "string" then
						done(failure("unavailable", "the save server's answer has no save in it"))
					else
						done(
							nil,
							{
								text = reply.text,
								revision = spellNumber(reply.revision)
							}
						)
					end
				end
			) end,
			write = function(slot, key, text, revision, done) return call(
				"/v1/save",
				{
					slot = slot,
					key = key,
					text = text,
					base = toNumber(revision or "0"),
					id = uniqueId()
				},
				function(____error, reply)
					local ____done_4 = done
					local ____error_3 = ____error
					local ____temp_2
					if reply == nil then
						____temp_2 = nil
					else
						____temp_2 = spellNumber(reply.revision)
					end
					return ____done_4(____error_3, ____temp_2)
				end
			) end
		}
	end
	return ____exports
end

modules["save.stores.index"] = function()
	local ____exports = {}
	do
		local ____http = import("save.stores.http")
		____exports.http = ____http.http
	end
	do
		local ____local = import("save.stores.local")
		____exports.file = ____local.file
		____exports.memory = ____local.memory
	end
	return ____exports
end

modules["save.stores.local"] = function()
	local ____exports = {}
	local ____files = import("host.files.lua")
	local hasFiles = ____files.hasFiles
	local makeFolder = ____files.makeFolder
	local ____table = import("host.table.lua")
	local newLookup = ____table.newLookup
	local ____failure = import("host.failure")
	local attempt = ____failure.attempt
	local failure = ____failure.failure
	local ____source = import("text.source")
	local readSource = ____source.readSource
	local ____files = import("save.files")
	local readSaveFile = ____files.readSaveFile
	local writeSaveFile = ____files.writeSaveFile
	local ____names = import("save.stores.names")
	local nameOfSave = ____names.nameOfSave
	local ____store = import("save.stores.store")
	local conflict = ____store.conflict
	local function localStore(get, set)
		return {
			read = function(slot, key, done)
				local ____attempt_result_0 = attempt(
					"read-failed",
					function() return get(nameOfSave(slot, key)) end
				)
				local text = ____attempt_result_0.value
				local problem = ____attempt_result_0.problem
				local ____done_3 = done
				local ____problem_2 = problem
				local ____temp_1
				if text == nil then
					____temp_1 = nil
				else
					____temp_1 = {text = text, revision = text}
				end
				____done_3(____problem_2, ____temp_1)
			end,
			write = function(slot, key, text, base, done)
				local ____attempt_result_4 = attempt(
					"write-failed",
					function()
						local name = nameOfSave(slot, key)
						if get(name) ~= base then
							error(
								conflict(),
								0
							)
						end
						set(name, text)
					end
				)
				local problem = ____attempt_result_4.problem
				done(problem, problem == nil and text or nil)
			end
		}
	end
	--- Keeps saves for as long as the store lives.
	function ____exports.memory()
		local texts = newLookup()
		return localStore(
			function(name) return texts[name] end,
			function(name, text)
				texts[name] = text
				return nil
			end
		)
	end
	--- Keeps each save as a file: for the Workshop Tools, and for one Node process.
	function ____exports.file(folder)
		if type(folder) ~= "string" or folder == "" then
			error(
				failure("bad-argument", "the folder must be a string"),
				0
			)
		end
		local function get(name)
			local path = folder .. "/" .. name .. ".kv"
			if not hasFiles() then
				error(
					failure("no-files", "a live game has no files; use stores.http or save codes"),
					0
				)
			end
			local bytes = readSaveFile(path)
			if bytes == nil then
				return nil
			end
			local ____attempt_result_5 = attempt(
				"damaged",
				function() return readSource(bytes, {file = path}) end
			)
			local source = ____attempt_result_5.value
			local problem = ____attempt_result_5.problem
			if source == nil then
				error(
					failure(
						"damaged",
						"the save is damaged: " .. tostring(problem and problem.message)
					),
					0
				)
			end
			return source.text
		end
		return localStore(
			get,
			function(name, text)
				makeFolder(folder)
				writeSaveFile(folder .. "/" .. name .. ".kv", text)
			end
		)
	end
	return ____exports
end

modules["save.stores.names"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local ____exports = {}
	local ____text = import("host.text.lua")
	local fromCodePoint = ____text.fromCodePoint
	local ____bytes = import("text.bytes")
	local utf8Values = ____bytes.utf8Values
	local ____chars = import("text.chars")
	local isDigit = ____chars.isDigit
	local isLower = ____chars.isLower
	local ____numbers = import("text.numbers")
	local spellInBase = ____numbers.spellInBase
	local ____sha256 = import("save.code.sha256")
	local sha256 = ____sha256.sha256
	local MAX_PART = 80
	--- Safe as part of a file's name on any system, also one that ignores case.
	local function safePart(text)
		local bytes = utf8Values(text)
		local function isSafe(byte)
			return isLower(byte) or isDigit(byte) or byte == 95 or byte == 45
		end
		local spelling = table.concat(
			__TS__ArrayMap(
				bytes,
				function(____, byte) return isSafe(byte) and fromCodePoint(byte) or "%" .. spellInBase(byte, 16, 2) end
			),
			""
		)
		if #spelling <= MAX_PART then
			return spelling
		end
		return "=" .. table.concat(
			__TS__ArrayMap(
				sha256(bytes),
				function(____, byte) return spellInBase(byte, 16, 2) end
			),
			""
		)
	end
	--- A different name for each slot and key, and never a path.
	function ____exports.nameOfSave(slot, key)
		return safePart(slot) .. "@" .. safePart(key)
	end
	return ____exports
end

modules["save.stores.store"] = function()
	local ____exports = {}
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	function ____exports.conflict()
		return failure("conflict", "the save was changed elsewhere since it was loaded; use update, or load it again")
	end
	return ____exports
end

modules["save.support"] = function()
	local ____exports = {}
	local ____objects = import("host.objects.lua")
	local isAllFields = ____objects.isAllFields
	local isObject = ____objects.isObject
	local ____table = import("host.table.lua")
	local NULL = ____table.NULL
	local describeValue = ____table.describeValue
	local isHandle = ____table.isHandle
	local isPlain = ____table.isPlain
	local ____classes = import("save.classes")
	local classMarkOf = ____classes.classMarkOf
	local isTripleName = ____classes.isTripleName
	local ____codecs = import("save.codecs")
	local codecFor = ____codecs.codecFor
	function ____exports.isKeyScalar(value)
		return type(value) == "string" or type(value) == "number" or type(value) == "boolean"
	end
	--- Leaving codecs aside. Looks at the value itself, not at what it holds.
	function ____exports.reasonAgainstAsItIs(value)
		if isPlain(value) or ____exports.isKeyScalar(value) or value == nil or value == NULL then
			return nil
		end
		if not isObject(value) then
			return describeValue(value)
		end
		if isHandle(value) then
			return "an entity handle; convert it with registerCodec, or leave it out with unsupported = \"skip\""
		end
		local mark = classMarkOf(value)
		if mark == nil then
			return describeValue(value) .. " unless its class is registered"
		end
		local isKnownKind = mark[2] == "Map" or mark[2] == "Set" or isTripleName(mark[2])
		local ____temp_0
		if isKnownKind or isAllFields(value) then
			____temp_0 = nil
		else
			____temp_0 = describeValue(value) .. ": its fields are not all it holds"
		end
		return ____temp_0
	end
	--- What follows "cannot save", if the value cannot be saved.
	function ____exports.reasonAgainst(value)
		local reason = ____exports.reasonAgainstAsItIs(value)
		local ____temp_1
		if reason == nil or codecFor(value) ~= nil then
			____temp_1 = nil
		else
			____temp_1 = reason
		end
		return ____temp_1
	end
	return ____exports
end

modules["save.values"] = function()
	local ____exports = {}
	local ____table = import("host.table.lua")
	local isPlain = ____table.isPlain
	local ____source = import("text.source")
	local readSource = ____source.readSource
	local ____engine_2Dtable = import("save.engine-table")
	local textOfEngineTable = ____engine_2Dtable.textOfEngineTable
	local ____job = import("save.job")
	local jobOf = ____job.jobOf
	local runToEnd = ____job.runToEnd
	local ____read = import("save.read")
	local saveReader = ____read.saveReader
	local ____write = import("save.write")
	local saveWriter = ____write.saveWriter
	local function readerOf(input, options)
		if not isPlain(input) then
			return saveReader(
				readSource(input, options),
				true
			)
		end
		return saveReader(
			{
				text = textOfEngineTable(input),
				file = options and options.file or "<table>"
			},
			false
		)
	end
	--- Writes any data as KV text that `deserialize` reads back exactly.
	function ____exports.serialize(value, options)
		return runToEnd(saveWriter(value, options))
	end
	--- Reads a save from its text, or from the table that `LoadKeyValues` made of it.
	function ____exports.deserialize(input, options)
		return runToEnd(readerOf(input, options))
	end
	--- `serialize` as a job, for data too big for one tick.
	function ____exports.serializeInSlices(value, options)
		return jobOf(saveWriter(value, options))
	end
	--- `deserialize` as a job, for a save too big for one tick.
	function ____exports.deserializeInSlices(input, options)
		return jobOf(readerOf(input, options))
	end
	return ____exports
end

modules["save.write"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
	local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
	local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
	local __TS__ArraySlice = ____lualib.__TS__ArraySlice
	local ____exports = {}
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local failureIn = ____failure.failureIn
	local ____path = import("text.path")
	local spellPath = ____path.spellPath
	local ____strings = import("text.strings")
	local sliceFrom = ____strings.sliceFrom
	local split = ____strings.split
	local ____writer = import("text.writer")
	local finish = ____writer.finish
	local newWriter = ____writer.newWriter
	local put = ____writer.put
	local ____blocks = import("save.blocks")
	local blockMaker = ____blocks.blockMaker
	local ____codec_2Dcycles = import("save.codec-cycles")
	local findRing = ____codec_2Dcycles.findRing
	local newConversions = ____codec_2Dcycles.newConversions
	local ____format = import("save.format")
	local END_KEY = ____format.END_KEY
	local END_VALUE = ____format.END_VALUE
	local ROOT = ____format.ROOT
	local ____layout = import("save.layout")
	local layoutFor = ____layout.layoutFor
	local line = ____layout.line
	local newHead = ____layout.newHead
	local ____open_2Dblocks = import("save.open-blocks")
	local keysTo = ____open_2Dblocks.keysTo
	local placeOf = ____open_2Dblocks.placeOf
	local ____shared_2Dtables = import("save.shared-tables")
	local newSharedTables = ____shared_2Dtables.newSharedTables
	local withIds = ____shared_2Dtables.withIds
	local ____write_2Dentries = import("save.write-entries")
	local openBlock = ____write_2Dentries.openBlock
	local tokenOf = ____write_2Dentries.tokenOf
	local writeEntries = ____write_2Dentries.writeEntries
	local RING = "cannot save a converted value inside its own data, since its codec could not load that link; " .. "let the codec save a name or an id here, or register the class"
	--- Without the advice, which someone who skips has taken.
	local function shortened(reason)
		return split(
			split(reason, ";")[1],
			" unless"
		)[1]
	end
	local function newSaving(____bindingPattern0, pathTo)
		local pretty
		local onSkip
		local unsupported
		unsupported = ____bindingPattern0.unsupported
		if unsupported == nil then
			unsupported = "error"
		end
		onSkip = ____bindingPattern0.onSkip
		pretty = ____bindingPattern0.pretty
		local saving
		if unsupported ~= "error" and unsupported ~= "skip" then
			error(
				failure("bad-argument", "unsupported is \"error\" or \"skip\""),
				0
			)
		end
		local function keysHere()
			return pathTo(placeOf(saving))
		end
		local function refuse(code, what)
			return failureIn(
				spellPath(keysHere()),
				code,
				what
			)
		end
		local function skipEntry(key, reason)
			local ____opt_0 = onSkip
			if ____opt_0 ~= nil then
				local ____spellPath_2 = spellPath
				local ____array_1 = __TS__SparseArrayNew(unpack(keysHere()))
				__TS__SparseArrayPush(____array_1, key)
				____opt_0 = ____opt_0(
					____spellPath_2({__TS__SparseArraySpread(____array_1)}),
					shortened(reason)
				)
			end
			return ____opt_0
		end
		local function leaveOut(reason)
			local keys = keysHere()
			if unsupported ~= "skip" or #keys == 0 then
				error(
					refuse("unsupported-value", "cannot save " .. reason),
					0
				)
			end
			if onSkip ~= nil then
				onSkip(
					spellPath(keys),
					shortened(reason)
				)
			end
		end
		saving = {
			writer = newWriter(),
			layout = layoutFor(pretty ~= false),
			margin = 1,
			version = 1,
			blocks = {},
			tables = {},
			cursors = {},
			owners = {},
			height = 0,
			shared = newSharedTables(),
			deep = {},
			conversions = newConversions(),
			blockOf = blockMaker(refuse, unsupported == "skip" and skipEntry or nil),
			leaveOut = leaveOut
		}
		return saving
	end
	local function headOf(layout, version)
		return "\"" .. ROOT .. "\"" .. layout.levels[1].opening .. line(
			layout,
			1,
			"version",
			tostring(version)
		)
	end
	local function startDeepTable(saving, index)
		local ____saving_6 = saving
		local writer = ____saving_6.writer
		local layout = ____saving_6.layout
		if index == 0 then
			put(
				writer,
				newHead(layout, layout.levels[2], "\"deep\"", true)
			)
		end
		local ____saving_deep_index_7 = saving.deep[index + 1]
		local ____table = ____saving_deep_index_7.table
		local block = ____saving_deep_index_7.block
		local place = ____saving_deep_index_7.place
		local owner = ____saving_deep_index_7.owner
		saving.start = place
		saving.margin = 2
		openBlock(
			saving,
			"\"" .. tostring(index + 1) .. "\"",
			block,
			____table,
			owner
		)
	end
	local function conclude(____bindingPattern0, pathTo)
		local conversions
		local version
		local shared
		local deep
		local layout
		local writer
		writer = ____bindingPattern0.writer
		layout = ____bindingPattern0.layout
		deep = ____bindingPattern0.deep
		shared = ____bindingPattern0.shared
		version = ____bindingPattern0.version
		conversions = ____bindingPattern0.conversions
		local ring = findRing(conversions)
		if ring ~= nil then
			error(
				failureIn(
					spellPath(pathTo(ring)),
					"cycle",
					RING
				),
				0
			)
		end
		if #deep > 0 then
			put(writer, layout.levels[2].closing)
		end
		put(
			writer,
			line(layout, 1, END_KEY, END_VALUE) .. "}"
		)
		local text = withIds(
			finish(writer),
			shared,
			layout
		)
		return version == 1 and text or headOf(layout, version) .. sliceFrom(
			text,
			FIRST + #headOf(layout, 1)
		)
	end
	--- With `isWrapped`, the user's value is an entry of `data`, and their paths start below it.
	function ____exports.saveWriter(data, options, isWrapped)
		if options == nil then
			options = {}
		end
		if isWrapped == nil then
			isWrapped = false
		end
		local function pathTo(place)
			return __TS__ArraySlice(
				keysTo(place),
				isWrapped and 1 or 0
			)
		end
		local saving = newSaving(options, pathTo)
		local writer = saving.writer
		local layout = saving.layout
		local deep = saving.deep
		put(
			writer,
			headOf(layout, 1)
		)
		local rootToken = tokenOf(saving, "\"value\"", data)
		if rootToken ~= nil then
			put(
				writer,
				line(layout, 1, "value", rootToken)
			)
		end
		local deepWritten = 0
		return function(budget)
			do
				local left = writeEntries(saving, budget)
				while left > 0 do
					if deepWritten == #deep then
						return {value = conclude(saving, pathTo)}
					end
					startDeepTable(saving, deepWritten)
					deepWritten = deepWritten + 1
					left = writeEntries(saving, left - 1)
				end
			end
			return nil
		end
	end
	return ____exports
end

modules["save.write-entries"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
	local ____exports = {}
	local ____table = import("host.table.lua")
	local NULL = ____table.NULL
	local ____text = import("host.text.lua")
	local BYTES_PER_UNIT = ____text.BYTES_PER_UNIT
	local byteLength = ____text.byteLength
	local ____writer = import("text.writer")
	local put = ____writer.put
	local putThree = ____writer.putThree
	local remember = ____writer.remember
	local ____blocks = import("save.blocks")
	local listBlock = ____blocks.listBlock
	local longTextBlock = ____blocks.longTextBlock
	local ____codec_2Dcycles = import("save.codec-cycles")
	local noteConverted = ____codec_2Dcycles.noteConverted
	local noteReference = ____codec_2Dcycles.noteReference
	local ownerInside = ____codec_2Dcycles.ownerInside
	local ____format = import("save.format")
	local KEYS_OF_FORMAT_2 = ____format.KEYS_OF_FORMAT_2
	local MAX_NESTING = ____format.MAX_NESTING
	local MAX_TOKEN = ____format.MAX_TOKEN
	local VERSION = ____format.VERSION
	local ____layout = import("save.layout")
	local line = ____layout.line
	local newHead = ____layout.newHead
	local ____open_2Dblocks = import("save.open-blocks")
	local placeOf = ____open_2Dblocks.placeOf
	local ____shared_2Dtables = import("save.shared-tables")
	local referTo = ____shared_2Dtables.referTo
	local ____spelling = import("save.spelling")
	local spellAnyNumber = ____spelling.spellAnyNumber
	local spellString = ____spelling.spellString
	local NOT_YET_WRITTEN = -1
	function ____exports.openBlock(saving, label, block, ____table, owner)
		local ____saving_0 = saving
		local writer = ____saving_0.writer
		local layout = ____saving_0.layout
		local height = ____saving_0.height
		local depth = saving.margin + height
		local level = layout.levels[depth + 1]
		put(
			writer,
			level.blockHeads[label] or newHead(layout, level, label, true)
		)
		if ____table ~= nil then
			saving.shared.offsets[____table] = writer.size
		end
		local note = block.note
		if note ~= nil then
			put(
				writer,
				line(layout, depth + 1, note[1], note[2])
			)
			if __TS__ArrayIncludes(KEYS_OF_FORMAT_2, note[1]) then
				saving.version = VERSION
			end
		end
		saving.blocks[height + 1] = block
		saving.tables[height + 1] = block.table or ____table
		saving.cursors[height + 1] = 0
		saving.owners[height + 1] = owner
		saving.height = height + 1
	end
	--- Gives a table's token, or nothing where it opens a block or is left out.
	local function tableToken(saving, label, ____table)
		local ____saving_1 = saving
		local shared = ____saving_1.shared
		local height = ____saving_1.height
		local ____temp_2
		if height > 0 then
			____temp_2 = saving.owners[height]
		else
			____temp_2 = nil
		end
		local owner = ____temp_2
		if shared.offsets[____table] ~= nil then
			if owner ~= nil then
				noteReference(saving.conversions, owner, ____table, saving)
			end
			return referTo(shared, ____table)
		end
		local block = saving.blockOf(____table)
		if type(block) == "string" then
			saving.leaveOut(block)
			return saving.blocks[height].fields == nil and "=nil" or nil
		end
		if block.isConverted == true then
			owner = noteConverted(saving.conversions, owner, ____table)
		elseif owner ~= nil then
			owner = ownerInside(owner, ____table)
		end
		if height < MAX_NESTING then
			____exports.openBlock(
				saving,
				label,
				block,
				____table,
				owner
			)
			return nil
		end
		shared.offsets[____table] = NOT_YET_WRITTEN
		local ____saving_deep_3 = saving.deep
		____saving_deep_3[#____saving_deep_3 + 1] = {
			table = ____table,
			block = block,
			owner = owner,
			place = placeOf(saving)
		}
		return referTo(shared, ____table)
	end
	--- The same for any value.
	function ____exports.tokenOf(saving, label, value)
		if type(value) == "string" then
			local token = spellString(value)
			local fits = #token * BYTES_PER_UNIT <= MAX_TOKEN or byteLength(token) <= MAX_TOKEN
			if fits then
				return remember(saving.writer, value, token)
			end
			____exports.openBlock(
				saving,
				label,
				longTextBlock(value)
			)
			return nil
		end
		if type(value) == "number" then
			return spellAnyNumber(value)
		end
		if value == NULL then
			return "=null"
		end
		if value == nil then
			return "=nil"
		end
		if value == true or value == false then
			return remember(saving.writer, value, value and "true" or "false")
		end
		return tableToken(saving, label, value)
	end
	--- After the innermost block's entries comes its annex, if it has one, and then its end.
	local function finishBlock(saving, ____bindingPattern0)
		local count
		local annex
		annex = ____bindingPattern0.annex
		count = ____bindingPattern0.count
		local top = saving.height - 1
		if annex == nil or saving.cursors[top + 1] > count then
			saving.height = top
			put(saving.writer, saving.layout.levels[saving.margin + top + 1].closing)
			return
		end
		saving.cursors[top + 1] = count + 1
		if annex.name == "@keyed" then
			saving.version = VERSION
		end
		____exports.openBlock(
			saving,
			"\"" .. annex.name .. "\"",
			listBlock(annex.pairs),
			nil,
			saving.owners[top + 1]
		)
	end
	--- Writes entries for as long as blocks are open and the budget lasts. Gives what is left of it.
	function ____exports.writeEntries(saving, budget)
		local ____saving_4 = saving
		local writer = ____saving_4.writer
		local layout = ____saving_4.layout
		local blocks = ____saving_4.blocks
		local tables = ____saving_4.tables
		local cursors = ____saving_4.cursors
		local margin = ____saving_4.margin
		local ____layout_5 = layout
		local levels = ____layout_5.levels
		local tokenEnd = ____layout_5.tokenEnd
		local spellings = writer.spellings
		local left = budget
		while saving.height > 0 and left > 0 do
			local height = saving.height
			local top = height - 1
			local block = blocks[top + 1]
			local fields = block.fields
			local count = block.count
			local ____table = tables[top + 1]
			local level = levels[margin + height + 1]
			local heads = level.pairHeads
			local index = cursors[top + 1]
			while index < count and left > 0 do
				local label = index
				local value
				if fields == nil then
					value = ____table[index + 1]
				else
					local field = fields[index + 1]
					label = field.label
					value = ____table[field.key]
				end
				index = index + 1
				left = left - 1
				local token = type(value) == "number" and spellAnyNumber(value) or spellings[value]
				if token == nil then
					cursors[top + 1] = index
					if type(value) == "table" and value ~= NULL then
						token = tableToken(saving, label, value)
					else
						token = ____exports.tokenOf(saving, label, value)
					end
				end
				if token ~= nil then
					putThree(
						writer,
						heads[label] or newHead(layout, level, label, false),
						token,
						tokenEnd
					)
				elseif saving.height > height then
					break
				end
			end
			cursors[top + 1] = index
			if index >= count and saving.height == height then
				finishBlock(saving, block)
			end
		end
		return left
	end
	return ____exports
end

modules["schema.entries"] = function()
	local entriesOf = pairs
	local ____exports = {}
	local ____objects = import("host.objects.lua")
	local addToCollection = ____objects.addToCollection
	local collectionKind = ____objects.collectionKind
	local isAllFields = ____objects.isAllFields
	local isObject = ____objects.isObject
	local pairsOf = ____objects.pairsOf
	local prototypeOf = ____objects.prototypeOf
	local ____table = import("host.table.lua")
	local NULL = ____table.NULL
	local getKey = ____table.getKey
	local isPlain = ____table.isPlain
	local listLength = ____table.listLength
	local newLookup = ____table.newLookup
	local setKey = ____table.setKey
	local ____shape = import("schema.shape")
	local describe = ____shape.describe
	local isText = ____shape.isText
	local refuse = ____shape.refuse
	local function collectionKindOf(value)
		local prototype = prototypeOf(value)
		local ____temp_0
		if prototype == nil then
			____temp_0 = nil
		else
			____temp_0 = collectionKind(prototype)
		end
		return ____temp_0
	end
	local function tableOfMap(map, reading)
		local ____table = {}
		for ____, ____value in ipairs(pairsOf(map)) do
			local key = ____value.key
			local value = ____value.value
			local isKey = type(key) == "string" or type(key) == "number" and key == key
			if isKey and ____table[key] == nil then
				____table[key] = value
			elseif reading.mode ~= "save" then
				refuse(
					reading,
					"keys that differ as text",
					describe(key)
				)
			end
		end
		return ____table
	end
	--- The entries of a table, a `Map` or an instance of a class. Nothing for any other value.
	function ____exports.asTable(value, reading)
		if isPlain(value) then
			return (isText(reading) or (listLength(value) or 0) == 0 or reading.mode == "save") and value or nil
		end
		if reading.mode == "jevko" and value == "" then
			return {}
		end
		if not isObject(value) or value == NULL then
			return nil
		end
		local kind = collectionKindOf(value)
		if kind == "Map" then
			return tableOfMap(value, reading)
		end
		return (reading.mode == "save" or kind == nil and isAllFields(value)) and value or nil
	end
	--- A save is changed in place. Gives `value`, after putting into a `Map` the defaults that its `table` got.
	function ____exports.keepInPlace(value, ____table)
		if value == ____table then
			return value
		end
		local isThere = newLookup()
		for ____, ____value in ipairs(pairsOf(value)) do
			local key = ____value.key
			if type(key) == "string" or type(key) == "number" then
				isThere[tostring(key)] = true
			end
		end
		for name in entriesOf(____table) do
			if not (isThere[name] ~= nil) then
				addToCollection(value, "Map", name, ____table[name])
			end
		end
		return value
	end
	--- The part under any wrappers.
	function ____exports.innerOf(part)
		if part.kind == "lazy" then
			local ____exports_innerOf_3 = ____exports.innerOf
			local ____opt_1 = part.resolve
			return ____exports_innerOf_3(____opt_1 and ____opt_1())
		end
		return (part.kind == "optional" or part.kind == "check") and ____exports.innerOf(part.item) or part
	end
	--- Of a repeated key only a list takes more than the last value.
	function ____exports.readEntry(part, given, reading)
		if type(given) ~= "table" or not reading.isRepeat(given) or ____exports.innerOf(part).takesRepeats == true then
			return part.read(given, reading)
		end
		local values = given
		return part.read(values[#values], reading)
	end
	return ____exports
end

modules["schema.index"] = function()
	local ____exports = {}
	do
		local ____scalars = import("schema.scalars")
		____exports.boolean = ____scalars.boolean
		____exports.integer = ____scalars.integer
		____exports.number = ____scalars.number
		____exports.oneOf = ____scalars.oneOf
		____exports.string = ____scalars.string
	end
	do
		local ____lists = import("schema.lists")
		____exports.list = ____lists.list
	end
	do
		local ____tables = import("schema.tables")
		____exports.map = ____tables.map
		____exports.object = ____tables.object
	end
	do
		local ____words = import("schema.words")
		____exports.flags = ____words.flags
		____exports.levels = ____words.levels
		____exports.vector = ____words.vector
	end
	do
		local ____wrappers = import("schema.wrappers")
		____exports.check = ____wrappers.check
		____exports.lazy = ____wrappers.lazy
		____exports.optional = ____wrappers.optional
	end
	return ____exports
end

modules["schema.lists"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
	local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
	local __TS__ArraySome = ____lualib.__TS__ArraySome
	local ____exports = {}
	local ____table = import("host.table.lua")
	local asList = ____table.asList
	local getKey = ____table.getKey
	local isPlain = ____table.isPlain
	local listLength = ____table.listLength
	local newLookup = ____table.newLookup
	local sortBy = ____table.sortBy
	local ____text = import("host.text.lua")
	local lowerAscii = ____text.lowerAscii
	local ____numbers = import("text.numbers")
	local readDecimal = ____numbers.readDecimal
	local ____shapes = import("text.shapes")
	local keysOf = ____shapes.keysOf
	local ____entries = import("schema.entries")
	local asTable = ____entries.asTable
	local innerOf = ____entries.innerOf
	local ____shape = import("schema.shape")
	local blame = ____shape.blame
	local define = ____shape.define
	local describe = ____shape.describe
	local isText = ____shape.isText
	local partOf = ____shape.partOf
	local refuse = ____shape.refuse
	local withBounds = ____shape.withBounds
	local function addItems(items, value, key, reading)
		if not reading.isRepeat(value) then
			items[#items + 1] = {value = value, key = key}
		else
			__TS__ArrayForEach(
				value,
				function(____, each, nth)
					local ____temp_0 = #items + 1
					items[____temp_0] = {value = each, key = key, nth = nth}
					return ____temp_0
				end
			)
		end
		return items
	end
	local function rankOf(key)
		return type(key) == "number" and key or readDecimal(key)
	end
	local function isOneName(keys)
		return __TS__ArrayEvery(
			keys,
			function(____, key) return lowerAscii(tostring(key)) == lowerAscii(tostring(keys[1])) end
		)
	end
	local function hasField(names, keys)
		local lowerNames = __TS__ArrayMap(
			names,
			function(____, name) return lowerAscii(name) end
		)
		return __TS__ArraySome(
			keys,
			function(____, key) return __TS__ArrayIncludes(
				lowerNames,
				lowerAscii(tostring(key))
			) end
		)
	end
	--- Whether a block with no numbered key is one item, and not a block of items.
	local function isOneItem(____table, keys, part, reading)
		local ____innerOf_result_1 = innerOf(part)
		local kind = ____innerOf_result_1.kind
		local names = ____innerOf_result_1.names
		if names ~= nil then
			return hasField(names, keys)
		end
		if kind == "map" then
			return #keys > 1 or not reading.isRepeat(____table[keys[1]])
		end
		return not isOneName(keys)
	end
	local function refuseKey(key, reading)
		local known = #reading.objections
		refuse(
			reading,
			"a number as the key of an item",
			describe(key) .. "; for named entries use a map",
			true
		)
		blame(reading, known, key, key)
	end
	--- The blocks of a repeated key are items. One that holds only other blocks would be read as nothing but defaults.
	local function repeatedItems(values, part, reading)
		local ____innerOf_result_2 = innerOf(part)
		local names = ____innerOf_result_2.names
		__TS__ArrayForEach(
			values,
			function(____, value, nth)
				if names == nil or not isPlain(value) then
					return
				end
				local keys = keysOf(value)
				if #keys == 0 or hasField(names, keys) or not __TS__ArrayEvery(
					keys,
					function(____, key) return isPlain(value[key]) end
				) then
					return
				end
				local known = #reading.objections
				refuse(reading, "one item under each use of a repeated key", "a block of blocks")
				blame(reading, known, nth + 1, {nth = nth})
			end
		)
		return addItems({}, values, nil, reading)
	end
	--- The items of a list in text: under numbered keys, under one repeated key, or the value alone.
	local function itemsIn(value, part, reading)
		if reading.isRepeat(value) then
			return repeatedItems(value, part, reading)
		end
		local ____table = asTable(value, reading)
		if ____table == nil then
			return {{value = value}}
		end
		local keys = keysOf(____table)
		if #keys > 0 and __TS__ArrayEvery(
			keys,
			function(____, key) return rankOf(key) == nil end
		) then
			if isOneItem(____table, keys, part, reading) then
				return {{value = value}}
			end
			if #keys == 1 then
				return addItems({}, ____table[keys[1]], keys[1], reading)
			end
			if isOneName(keys) and reading.gather ~= nil then
				return addItems(
					{},
					reading.gather(____table, keys),
					keys[1],
					reading
				)
			end
		end
		local ranks = newLookup()
		for ____, key in ipairs(keys) do
			ranks[key] = rankOf(key) or math.huge
		end
		sortBy(
			keys,
			function(a, b)
				local ____temp_3
				if ranks[a] == ranks[b] then
					____temp_3 = tostring(a) < tostring(b)
				else
					____temp_3 = ranks[a] < ranks[b]
				end
				return ____temp_3
			end
		)
		local items = {}
		for ____, key in ipairs(keys) do
			if rankOf(key) == nil then
				refuseKey(key, reading)
			else
				addItems(items, ____table[key], key, reading)
			end
		end
		return items
	end
	local MAX_NUMERALS = 4096
	local numerals = {}
	local function numeral(index)
		if index == #numerals and index < MAX_NUMERALS then
			numerals[index + 1] = tostring(index + 1)
		end
		return numerals[index + 1] or tostring(index + 1)
	end
	--- The commonest list in text has the keys "1" to "n", each once, and needs no sorting. Nothing for any other.
	local function numberedValues(____table, reading)
		local values = {}
		local count = #keysOf(____table)
		do
			local index = 0
			while index < count do
				local value = ____table[numeral(index)]
				if value == nil or type(value) == "table" and reading.isRepeat(value) then
					return nil
				end
				values[index + 1] = value
				index = index + 1
			end
		end
		return values
	end
	function ____exports.readList(value, part, reading, expected)
		local ____table = isPlain(value) and not reading.isRepeat(value) and value or nil
		local isList = ____table ~= nil and listLength(____table) ~= nil
		if value == nil or not isList and not isText(reading) and (____table == nil or #keysOf(____table) > 0) then
			return refuse(
				reading,
				expected,
				describe(value)
			)
		end
		local values = isList and value or nil
		if not isList and ____table ~= nil then
			values = numberedValues(____table, reading)
		end
		local items = values == nil and itemsIn(value, part, reading) or nil
		local result = reading.mode == "save" and isList and value or ({})
		local count = values == nil and #items or #values
		do
			local index = 0
			while index < count do
				local known = #reading.objections
				local item = items and items[index + 1]
				local ____part_read_7 = part.read
				local ____temp_6
				if item == nil then
					____temp_6 = values[index + 1]
				else
					____temp_6 = item.value
				end
				local entry = ____part_read_7(____temp_6, reading)
				if #reading.objections == known then
					result[index + 1] = entry
				else
					if (item and item.nth) ~= nil then
						blame(reading, known, nil, {nth = item.nth})
					end
					local place = isList and index + 1 or numeral(index)
					blame(reading, known, index + 1, item == nil and place or item.key)
				end
				index = index + 1
			end
		end
		return result
	end
	--- From numbered keys, in the order of their numbers, or from a repeated key.
	function ____exports.list(item, bounds)
		if bounds == nil then
			bounds = {}
		end
		local part = partOf(item)
		local ____bounds_10 = bounds
		local min = ____bounds_10.min
		local max = ____bounds_10.max
		local expected = withBounds("a list", bounds, " items")
		local function read(value, reading)
			local known = #reading.objections
			local items = ____exports.readList(value, part, reading, expected)
			if items == nil or #reading.objections > known then
				return nil
			end
			return #items >= (min or 0) and #items <= (max or math.huge) and asList(items) or refuse(
				reading,
				expected,
				tostring(#items)
			)
		end
		return define({
			kind = "list",
			item = part,
			min = min,
			max = max,
			takesRepeats = true,
			expected = expected,
			read = read,
			write = function(value) return __TS__ArrayMap(
				value,
				function(____, each) return part.write(each) end
			) end
		})
	end
	return ____exports
end

modules["schema.scalars"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArraySlice = ____lualib.__TS__ArraySlice
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local ____exports = {}
	local ____number = import("host.number.lua")
	local spellNumber = ____number.spellNumber
	local ____table = import("host.table.lua")
	local newLookup = ____table.newLookup
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codePointAt = ____text.codePointAt
	local lowerAscii = ____text.lowerAscii
	local slice = ____text.slice
	local widthOf = ____text.widthOf
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____numbers = import("text.numbers")
	local MAX_SAFE_INTEGER = ____numbers.MAX_SAFE_INTEGER
	local isFiniteNumber = ____numbers.isFiniteNumber
	local readDecimal = ____numbers.readDecimal
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local skipBackWhile = ____strings.skipBackWhile
	local skipWhile = ____strings.skipWhile
	local ____shape = import("schema.shape")
	local asItIs = ____shape.asItIs
	local define = ____shape.define
	local describe = ____shape.describe
	local isText = ____shape.isText
	local refuse = ____shape.refuse
	local withBounds = ____shape.withBounds
	local withNearest = ____shape.withNearest
	local function isSpace(code)
		return code <= 32
	end
	____exports.trim = function(text) return slice(
		text,
		skipWhile(text, FIRST, isSpace),
		skipBackWhile(
			text,
			endOf(text),
			isSpace
		) - 1
	) end
	local function characterCount(text)
		local count = 0
		do
			local at = FIRST
			while at < endOf(text) do
				count = count + 1
				at = at + widthOf(codePointAt(text, at))
			end
		end
		return count
	end
	--- Text as it is spelt, so "007" stays so. The bounds count characters.
	function ____exports.string(bounds)
		if bounds == nil then
			bounds = {}
		end
		local ____bounds_0 = bounds
		local min = ____bounds_0.min
		local max = ____bounds_0.max
		local expected = withBounds("a string", bounds, " characters")
		local function fits(text)
			return characterCount(text) >= (min or 0) and characterCount(text) <= (max or math.huge)
		end
		local isFree = min == nil and max == nil
		return define({
			kind = "string",
			min = min,
			max = max,
			expected = expected,
			write = asItIs,
			read = function(value, reading) return type(value) == "string" and (isFree or fits(value)) and value or refuse(
				reading,
				expected,
				describe(value)
			) end
		})
	end
	local function numeric(kind, bounds)
		local isWhole = kind == "integer"
		local expected = withBounds(isWhole and "a whole number" or "a number", bounds)
		local least = bounds.min or (isWhole and -MAX_SAFE_INTEGER or -math.huge)
		local most = bounds.max or (isWhole and MAX_SAFE_INTEGER or math.huge)
		return define({
			kind = kind,
			min = bounds.min,
			max = bounds.max,
			expected = expected,
			write = asItIs,
			read = function(value, reading)
				local ____temp_1
				if type(value) == "string" and isText(reading) then
					____temp_1 = readDecimal(value) or readDecimal(____exports.trim(value))
				else
					____temp_1 = value
				end
				local number = ____temp_1
				local ____temp_3 = type(number) == "number" and number >= least and number <= most
				if ____temp_3 then
					local ____isWhole_2
					if isWhole then
						____isWhole_2 = number % 1 == 0
					else
						____isWhole_2 = isFiniteNumber(number)
					end
					____temp_3 = ____isWhole_2
				end
				local fits = ____temp_3
				return fits and number or refuse(
					reading,
					expected,
					describe(value)
				)
			end
		})
	end
	function ____exports.number(bounds)
		if bounds == nil then
			bounds = {}
		end
		return numeric("number", bounds)
	end
	function ____exports.integer(bounds)
		if bounds == nil then
			bounds = {}
		end
		return numeric("integer", bounds)
	end
	--- In text: 1, 0, true or false.
	function ____exports.boolean()
		return define({
			kind = "boolean",
			expected = "true or false",
			write = asItIs,
			read = function(value, reading)
				if type(value) == "boolean" then
					return value
				end
				if type(value) ~= "string" or not isText(reading) then
					return refuse(
						reading,
						"true or false",
						describe(value)
					)
				end
				local word = #value == 1 and value or lowerAscii(____exports.trim(value))
				if word == "1" or word == "true" then
					return true
				end
				if word == "0" or word == "false" then
					return false
				end
				return refuse(
					reading,
					"1, 0, true or false",
					describe(value)
				)
			end
		})
	end
	function ____exports.oneOf(choices)
		if type(choices) ~= "table" or #choices == 0 then
			error(
				failure("bad-argument", "oneOf needs a list of choices"),
				0
			)
		end
		local known = newLookup()
		local spelt = newLookup()
		for ____, choice in ipairs(choices) do
			known[choice] = choice
			spelt[type(choice) == "number" and spellNumber(choice) or choice] = choice
		end
		local expected = "one of " .. table.concat(
			__TS__ArrayMap(
				__TS__ArraySlice(choices, 0, 12),
				function(____, choice) return describe(choice) end
			),
			", "
		) .. (#choices > 12 and " and more" or "")
		return define({
			kind = "oneOf",
			choices = choices,
			expected = expected,
			write = asItIs,
			read = function(value, reading)
				if type(value) == "number" then
					return known[value] or refuse(
						reading,
						expected,
						describe(value)
					)
				end
				if type(value) ~= "string" then
					return refuse(
						reading,
						expected,
						describe(value)
					)
				end
				local ____isText_result_4
				if isText(reading) then
					____isText_result_4 = spelt[value]
				else
					____isText_result_4 = known[value]
				end
				local found = ____isText_result_4
				return found or refuse(
					reading,
					expected,
					withNearest(value, choices)
				)
			end
		})
	end
	return ____exports
end

modules["schema.shape"] = function()
	local ____exports = {}
	local ____number = import("host.number.lua")
	local spellNumber = ____number.spellNumber
	local ____standard = import("host.standard.lua")
	local addStandard = ____standard.addStandard
	local ____table = import("host.table.lua")
	local describeValue = ____table.describeValue
	local isPlain = ____table.isPlain
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codeAt = ____text.codeAt
	local lowerAscii = ____text.lowerAscii
	local ____numbers = import("text.numbers")
	local isFiniteNumber = ____numbers.isFiniteNumber
	local ____schema = import("text.schema")
	local shapeOf = ____schema.shapeOf
	local tryShape = ____schema.tryShape
	local ____strings = import("text.strings")
	local excerpt = ____strings.excerpt
	local MAX_OBJECTIONS = 100
	____exports.partOf = function(schema) return shapeOf(schema) end
	____exports.asItIs = function(value) return value end
	____exports.isText = function(____bindingPattern0)
		local mode
		mode = ____bindingPattern0.mode
		return mode == "text" or mode == "jevko"
	end
	function ____exports.define(part)
		addStandard(
			part,
			function(value) return tryShape(part, value, {mode = "typed"}) end
		)
		return part
	end
	function ____exports.describe(value)
		if type(value) == "string" then
			return excerpt(value)
		end
		if type(value) == "number" and isFiniteNumber(value) then
			return spellNumber(value)
		end
		if type(value) == "boolean" then
			return value and "true" or "false"
		end
		if value == nil then
			return "nothing"
		end
		return isPlain(value) and "a table" or describeValue(value)
	end
	function ____exports.refuse(reading, expected, found, isAboutKey)
		if #reading.objections < MAX_OBJECTIONS then
			local ____reading_objections_0 = reading.objections
			____reading_objections_0[#____reading_objections_0 + 1] = {
				expected = expected,
				found = found,
				keys = {},
				steps = {},
				isAboutKey = isAboutKey
			}
		end
		return nil
	end
	--- Adds a step to the paths of the objections after the first `known`. Paths are made only for what is wrong.
	function ____exports.blame(____bindingPattern0, known, key, step)
		local objections
		objections = ____bindingPattern0.objections
		do
			local index = known
			while index < #objections do
				if key ~= nil then
					local ____objections_index_keys_1 = objections[index + 1].keys
					____objections_index_keys_1[#____objections_index_keys_1 + 1] = key
				end
				if step ~= nil then
					local ____objections_index_steps_2 = objections[index + 1].steps
					____objections_index_steps_2[#____objections_index_steps_2 + 1] = step
				end
				index = index + 1
			end
		end
	end
	function ____exports.withBounds(what, ____bindingPattern0, unit)
		if unit == nil then
			unit = ""
		end
		local max
		local min
		min = ____bindingPattern0.min
		max = ____bindingPattern0.max
		if min ~= nil and max ~= nil then
			return what .. " " .. (unit == "" and "from" or "of") .. " " .. spellNumber(min) .. " to " .. spellNumber(max) .. unit
		end
		if min ~= nil then
			return what .. " of at least " .. spellNumber(min) .. unit
		end
		return max == nil and what or what .. " of at most " .. spellNumber(max) .. unit
	end
	local function editDistance(a, b)
		local previous = {}
		do
			local column = 0
			while column <= #b do
				previous[#previous + 1] = column
				column = column + 1
			end
		end
		do
			local row = 1
			while row <= #a do
				local current = {row}
				do
					local column = 1
					while column <= #b do
						local change = codeAt(a, FIRST + row - 1) == codeAt(b, FIRST + column - 1) and 0 or 1
						current[#current + 1] = math.min(previous[column + 1] + 1, current[column] + 1, previous[column] + change)
						column = column + 1
					end
				end
				previous = current
				row = row + 1
			end
		end
		return previous[#b + 1]
	end
	--- The text as found, and the nearest of `names` if one is near.
	function ____exports.withNearest(text, names)
		local hint = ""
		local best = #text > 100 and 0 or math.max(
			3,
			math.floor(#text / 2) + 1
		)
		for ____, name in ipairs(names) do
			local distance = type(name) == "string" and best > 0 and editDistance(
				lowerAscii(text),
				lowerAscii(name)
			) or best
			if distance < best then
				hint = "; did you mean " .. excerpt(name) .. "?"
			end
			best = math.min(best, distance)
		end
		return excerpt(text) .. hint
	end
	return ____exports
end

modules["schema.tables"] = function()
	local entriesOf = pairs
	local ____lualib = import("lualib_bundle")
	local __TS__ArraySort = ____lualib.__TS__ArraySort
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
	local ____exports = {}
	local ____table = import("host.table.lua")
	local getKey = ____table.getKey
	local newLookup = ____table.newLookup
	local setKey = ____table.setKey
	local ____text = import("host.text.lua")
	local lowerAscii = ____text.lowerAscii
	local ____shapes = import("text.shapes")
	local keysOf = ____shapes.keysOf
	local ____strings = import("text.strings")
	local excerpt = ____strings.excerpt
	local ____entries = import("schema.entries")
	local asTable = ____entries.asTable
	local keepInPlace = ____entries.keepInPlace
	local readEntry = ____entries.readEntry
	local ____shape = import("schema.shape")
	local blame = ____shape.blame
	local define = ____shape.define
	local describe = ____shape.describe
	local refuse = ____shape.refuse
	local partOf = ____shape.partOf
	local withNearest = ____shape.withNearest
	--- Gives what finds a table's respellings of `names`; most tables have none.
	local function respellingFinder(names)
		local isName = newLookup()
		local isLowerName = newLookup()
		local isLengthOfName = newLookup()
		for ____, name in ipairs(names) do
			isName[name] = true
			isLowerName[lowerAscii(name)] = true
			isLengthOfName[#name] = true
		end
		return function(____table)
			local found
			for key in entriesOf(____table) do
				if not (isName[key] ~= nil) and type(key) == "string" and isLengthOfName[#key] ~= nil then
					local lower = lowerAscii(key)
					if isLowerName[lower] ~= nil then
						if found == nil then
							found = {}
						end
						local keys = found[lower]
						if keys == nil then
							found[lower] = {key}
						else
							keys[#keys + 1] = key
						end
					end
				end
			end
			return found
		end
	end
	--- The keys that stand for the field `name`. JSON tells cases apart, so there the exact one stands alone.
	local function keysFor(name, ____table, respelt, reading)
		local isExact = ____table[name] ~= nil
		if isExact and reading.mode == "typed" then
			return {name}
		end
		return isExact and ({
			name,
			unpack(respelt)
		}) or respelt
	end
	--- The value of a field that a table may spell in several ways.
	local function valueUnder(keys, ____table, reading)
		if #keys == 1 then
			return ____table[keys[1]]
		end
		if reading.gather ~= nil then
			return reading.gather(____table, keys)
		end
		__TS__ArraySort(keys)
		refuse(
			reading,
			"one spelling of the key",
			excerpt(keys[1]) .. " and " .. excerpt(keys[2]),
			true
		)
		return ____table[keys[1]]
	end
	--- Keys match in any case. Others are left out when reading and kept when writing, or with `strict` refused.
	function ____exports.object(fields, options)
		local names = __TS__ArraySort(keysOf(fields))
		local lowerNames = __TS__ArrayMap(
			names,
			function(____, name) return lowerAscii(name) end
		)
		local parts = __TS__ArrayMap(
			names,
			function(____, name) return partOf(fields[name]) end
		)
		local count = #names
		local strict = (options and options.strict) == true
		local findRespellings = respellingFinder(names)
		local function isField(key, ____table, respellings, reading)
			if fields[key] ~= nil then
				return true
			end
			local lower = lowerAscii(tostring(key))
			if respellings == nil or respellings[lower] == nil then
				return false
			end
			return reading.mode ~= "typed" or ____table[names[__TS__ArrayIndexOf(lowerNames, lower) + 1]] == nil
		end
		local function readOthers(____table, respellings, result, reading)
			for ____, key in ipairs(keysOf(____table)) do
				do
					local __continue24
					repeat
						if isField(key, ____table, respellings, reading) then
							__continue24 = true
							break
						end
						local known = #reading.objections
						if strict then
							refuse(
								reading,
								"no such key",
								withNearest(
									tostring(key),
									names
								),
								true
							)
						else
							result[key] = ____table[key]
						end
						blame(reading, known, key, key)
						__continue24 = true
					until true
					if not __continue24 then
						break
					end
				end
			end
		end
		local function read(value, reading)
			local ____table = asTable(value, reading)
			if ____table == nil then
				return refuse(
					reading,
					"a table",
					describe(value)
				)
			end
			local ____reading_2 = reading
			local objections = ____reading_2.objections
			local mode = ____reading_2.mode
			local result = mode == "save" and ____table or ({})
			local ____temp_3
			if mode == "save" then
				____temp_3 = nil
			else
				____temp_3 = findRespellings(____table)
			end
			local respellings = ____temp_3
			local known = #objections
			do
				local index = 0
				while index < count do
					local name = names[index + 1]
					local given = ____table[name]
					local ____temp_4
					if given == nil then
						____temp_4 = nil
					else
						____temp_4 = name
					end
					local key = ____temp_4
					local ____temp_5
					if respellings == nil then
						____temp_5 = nil
					else
						____temp_5 = respellings[lowerNames[index + 1]]
					end
					local respelt = ____temp_5
					if respelt ~= nil then
						local keys = keysFor(name, ____table, respelt, reading)
						key = keys[1]
						given = valueUnder(keys, ____table, reading)
					end
					local ____temp_6
					if type(given) == "string" then
						____temp_6 = parts[index + 1].read(given, reading)
					else
						____temp_6 = readEntry(parts[index + 1], given, reading)
					end
					local item = ____temp_6
					if #objections > known then
						blame(reading, known, name, key)
						known = #objections
					elseif item ~= nil then
						result[name] = item
					end
					index = index + 1
				end
			end
			if strict or mode == "writing" then
				readOthers(____table, respellings, result, reading)
			end
			local ____temp_7
			if mode == "save" then
				____temp_7 = keepInPlace(value, ____table)
			else
				____temp_7 = result
			end
			return ____temp_7
		end
		local function write(value)
			local ____table = {}
			for key in entriesOf(value) do
				local field = fields[key]
				local item = value[key]
				local ____temp_8
				if field == nil then
					____temp_8 = item
				else
					____temp_8 = partOf(field).write(item)
				end
				____table[key] = ____temp_8
			end
			return ____table
		end
		return define({
			kind = "object",
			fields = fields,
			strict = strict,
			names = names,
			expected = "a table",
			read = read,
			write = write
		})
	end
	--- Any keys, each with such a value.
	function ____exports.map(item)
		local part = partOf(item)
		local function read(value, reading)
			local ____table = asTable(value, reading)
			if ____table == nil then
				return refuse(
					reading,
					"a table",
					describe(value)
				)
			end
			local result = reading.mode == "save" and ____table or ({})
			for key in entriesOf(____table) do
				local known = #reading.objections
				local entry = readEntry(part, ____table[key], reading)
				if #reading.objections > known then
					blame(reading, known, key, key)
				elseif entry ~= nil then
					result[key] = entry
				end
			end
			local ____temp_9
			if reading.mode == "save" then
				____temp_9 = keepInPlace(value, ____table)
			else
				____temp_9 = result
			end
			return ____temp_9
		end
		local function write(value)
			local ____table = {}
			for key in entriesOf(value) do
				____table[key] = part.write(value[key])
			end
			return ____table
		end
		return define({
			kind = "map",
			item = part,
			expected = "a table",
			read = read,
			write = write
		})
	end
	return ____exports
end

modules["schema.words"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
	local ____exports = {}
	local ____engine = import("host.engine.lua")
	local engine = ____engine.engine
	local ____number = import("host.number.lua")
	local spellNumber = ____number.spellNumber
	local ____objects = import("host.objects.lua")
	local isObject = ____objects.isObject
	local ____table = import("host.table.lua")
	local NULL = ____table.NULL
	local asList = ____table.asList
	local isPlain = ____table.isPlain
	local listLength = ____table.listLength
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codeAt = ____text.codeAt
	local slice = ____text.slice
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____numbers = import("text.numbers")
	local isFiniteNumber = ____numbers.isFiniteNumber
	local readDecimal = ____numbers.readDecimal
	local ____shapes = import("text.shapes")
	local keysOf = ____shapes.keysOf
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local excerpt = ____strings.excerpt
	local ____scalars = import("schema.scalars")
	local oneOf = ____scalars.oneOf
	local ____string = ____scalars.string
	local ____shape = import("schema.shape")
	local blame = ____shape.blame
	local define = ____shape.define
	local describe = ____shape.describe
	local refuse = ____shape.refuse
	local partOf = ____shape.partOf
	local ____lists = import("schema.lists")
	local readList = ____lists.readList
	--- Parted by spaces, and by the character `parting`.
	local function wordsOf(text, parting)
		local words = {}
		local ____end = endOf(text)
		local count = 0
		local start = FIRST
		do
			local at = FIRST
			while at <= ____end do
				local code = at < ____end and codeAt(text, at) or parting
				if code <= 32 or code == parting then
					if at > start then
						words[count + 1] = slice(text, start, at - 1)
						count = count + 1
					end
					start = at + 1
				end
				at = at + 1
			end
		end
		return words
	end
	local function spell(value)
		if type(value) == "boolean" then
			return value and "1" or "0"
		end
		return type(value) == "number" and spellNumber(value) or value
	end
	local function packed(part, parting, joint, expected)
		local function read(value, reading)
			local ____reading_0 = reading
			local mode = ____reading_0.mode
			local objections = ____reading_0.objections
			if mode == "save" or type(value) ~= "string" and type(value) ~= "number" then
				return readList(value, part, reading, expected)
			end
			local items = type(value) == "string" and wordsOf(value, parting) or ({value})
			local count = #items
			reading.mode = "text"
			do
				local index = 0
				while index < count do
					local known = #objections
					local ____temp_2 = index + 1
					local ____part_read_result_1 = part.read(items[index + 1], reading)
					if ____part_read_result_1 == nil then
						____part_read_result_1 = false
					end
					items[____temp_2] = ____part_read_result_1
					if #objections > known then
						blame(reading, known, index + 1, nil)
					end
					index = index + 1
				end
			end
			reading.mode = mode
			return asList(items)
		end
		local function wordFor(item)
			local word = spell(part.write(item))
			if type(word) == "string" and wordsOf(word, parting)[1] == word then
				return word
			end
			error(
				failure(
					"unsupported-value",
					(type(word) == "string" and excerpt(word) or "a table") .. " is not one word, so it cannot be one of " .. expected
				),
				0
			)
		end
		return {
			expected = expected,
			read = read,
			write = function(value) return table.concat(
				__TS__ArrayMap(
					value,
					function(____, item) return wordFor(item) end
				),
				joint or ","
			) end
		}
	end
	--- "8 7 6 5" as a list.
	function ____exports.levels(item)
		local part = partOf(item)
		local ____packed_result_3 = packed(part, 32, " ", "values for each level")
		local expected = ____packed_result_3.expected
		local read = ____packed_result_3.read
		local write = ____packed_result_3.write
		return define({
			kind = "list",
			item = part,
			expected = expected,
			read = read,
			write = write
		})
	end
	--- "A | B" as a list of names.
	function ____exports.flags(names)
		local ____packed_result_4 = packed(
			partOf(names == nil and ____string() or oneOf(names)),
			124,
			" | ",
			"flags such as A | B"
		)
		local expected = ____packed_result_4.expected
		local read = ____packed_result_4.read
		local write = ____packed_result_4.write
		return define({
			kind = "flags",
			choices = names,
			expected = expected,
			read = read,
			write = write
		})
	end
	local function axesOf(value)
		if type(value) == "string" then
			return __TS__ArrayMap(
				wordsOf(value, 32),
				function(____, word) return readDecimal(word) or false end
			)
		end
		if not isObject(value) or value == NULL then
			return {}
		end
		local ____value_5 = value
		local x = ____value_5.x
		local y = ____value_5.y
		local z = ____value_5.z
		return isPlain(value) and listLength(value) ~= nil and value or ({x or false, y or false, z or false})
	end
	--- "1 2 3" as a `Vector` where there is a game, and else as `{ x, y, z }`.
	function ____exports.vector()
		local expected = "three numbers, such as \"0 0 128\""
		local function read(value, reading)
			local axes = reading.mode == "save" and type(value) == "string" and ({}) or axesOf(value)
			if #axes ~= 3 or not __TS__ArrayEvery(
				axes,
				function(____, axis) return type(axis) == "number" and isFiniteNumber(axis) end
			) then
				return refuse(
					reading,
					expected,
					describe(value)
				)
			end
			if reading.mode == "writing" and isPlain(value) and #keysOf(value) > 3 then
				return refuse(reading, expected, "a table with more keys")
			end
			local x, y, z = unpack(axes, 1, 3)
			local make = engine().Vector
			if reading.mode == "save" then
				return value
			end
			return make == nil and ({x = x, y = y, z = z}) or make(x, y, z)
		end
		return define({
			kind = "vector",
			expected = expected,
			read = read,
			write = function(value) return table.concat(
				__TS__ArrayMap(
					axesOf(value),
					function(____, axis) return spell(axis) end
				),
				" "
			) end
		})
	end
	return ____exports
end

modules["schema.wrappers"] = function()
	local ____exports = {}
	local ____table = import("host.table.lua")
	local NULL = ____table.NULL
	local ____limits = import("host.limits")
	local MAX_DEPTH = ____limits.MAX_DEPTH
	local ____schema = import("text.schema")
	local applySchema = ____schema.applySchema
	local ____shape = import("schema.shape")
	local define = ____shape.define
	local describe = ____shape.describe
	local refuse = ____shape.refuse
	local partOf = ____shape.partOf
	--- May be absent; it is then `fallback`, if that is given.
	function ____exports.optional(item, fallback)
		local part = partOf(item)
		local isTable = type(fallback) == "table"
		local function absent()
			local ____isTable_0
			if isTable then
				____isTable_0 = applySchema(item, fallback, {mode = "typed"})
			else
				____isTable_0 = fallback
			end
			return ____isTable_0
		end
		if fallback ~= nil and part.kind ~= "lazy" then
			applySchema(item, fallback, {mode = "typed", file = "the default"})
		end
		local function read(value, reading)
			local ____temp_1
			if value == nil or value == NULL then
				____temp_1 = absent()
			else
				____temp_1 = part.read(value, reading)
			end
			return ____temp_1
		end
		local function write(value)
			local ____temp_2
			if value == nil then
				____temp_2 = nil
			else
				____temp_2 = part.write(value)
			end
			return ____temp_2
		end
		return define({
			kind = "optional",
			item = part,
			fallback = fallback,
			expected = part.expected,
			read = read,
			write = write
		})
	end
	--- For a shape that holds itself.
	function ____exports.lazy(get)
		local part
		local function resolve()
			part = part or partOf(get())
			return part
		end
		local function read(value, reading)
			if reading.depth == math.huge then
				return nil
			end
			if reading.depth >= MAX_DEPTH then
				reading.depth = math.huge
				return refuse(
					reading,
					"at most " .. tostring(MAX_DEPTH) .. " levels",
					"more"
				)
			end
			reading.depth = reading.depth + 1
			local result = resolve().read(value, reading)
			reading.depth = reading.depth - 1
			return result
		end
		return define({
			kind = "lazy",
			resolve = resolve,
			expected = "a value",
			read = read,
			write = function(value) return resolve().write(value) end
		})
	end
	--- A check of your own on a value that has the shape. It refuses with `false`, or with what it expected.
	function ____exports.check(item, test, expected)
		if expected == nil then
			expected = "a value that passes the check"
		end
		local part = partOf(item)
		local function read(value, reading)
			local known = #reading.objections
			local result = part.read(value, reading)
			local ____temp_3
			if #reading.objections > known or result == nil then
				____temp_3 = true
			else
				____temp_3 = test(result)
			end
			local verdict = ____temp_3
			local ____temp_4
			if verdict == false or type(verdict) == "string" then
				____temp_4 = refuse(
					reading,
					verdict == false and expected or verdict,
					describe(value)
				)
			else
				____temp_4 = result
			end
			return ____temp_4
		end
		return define({
			kind = "check",
			item = part,
			names = part.names,
			expected = part.expected,
			read = read,
			write = part.write
		})
	end
	return ____exports
end

modules["text.bytes"] = function()
	local ____exports = {}
	local ____bytes = import("host.bytes.lua")
	local byteAt = ____bytes.byteAt
	local toUtf8 = ____bytes.toUtf8
	function ____exports.utf8Values(text)
		local bytes = toUtf8(text)
		local values = {}
		do
			local index = 0
			while index < #bytes do
				values[index + 1] = byteAt(bytes, index)
				index = index + 1
			end
		end
		return values
	end
	return ____exports
end

modules["text.chars"] = function()
	local ____exports = {}
	function ____exports.isDigit(code)
		return code >= 48 and code <= 57
	end
	function ____exports.isUpper(code)
		return code >= 65 and code <= 90
	end
	function ____exports.isLower(code)
		return code >= 97 and code <= 122
	end
	--- A letter, a digit or an underscore.
	function ____exports.isWordChar(code)
		return ____exports.isLower(code) or ____exports.isUpper(code) or ____exports.isDigit(code) or code == 95
	end
	function ____exports.isLineBreak(code)
		return code == 10 or code == 13
	end
	function ____exports.isBlank(code)
		return code == 32 or code == 9
	end
	function ____exports.isSurrogate(point)
		return point >= 55296 and point <= 57343
	end
	____exports.CONTROLS = {0, 32 - 1}
	____exports.DIGITS = {48, 57}
	____exports.CAPITALS = {65, 90}
	____exports.SMALL_LETTERS = {97, 122}
	____exports.BEYOND_ASCII = {128, 255}
	return ____exports
end

modules["text.encodings"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
	local ____exports = {}
	local ____bytes = import("host.bytes.lua")
	local byteAt = ____bytes.byteAt
	local bytesOf = ____bytes.bytesOf
	local fromUtf8 = ____bytes.fromUtf8
	local toUtf8 = ____bytes.toUtf8
	local ____code_2Dpages = import("host.code-pages.lua")
	local bytesInCodePage = ____code_2Dpages.bytesInCodePage
	local decodeCodePage = ____code_2Dpages.decodeCodePage
	local ____table = import("host.table.lua")
	local newLookup = ____table.newLookup
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codePointAt = ____text.codePointAt
	local fromCodePoint = ____text.fromCodePoint
	local widthOf = ____text.widthOf
	local ____chars = import("text.chars")
	local isSurrogate = ____chars.isSurrogate
	local ____position = import("text.position")
	local failureAt = ____position.failureAt
	local ____strings = import("text.strings")
	local characterAt = ____strings.characterAt
	local endOf = ____strings.endOf
	____exports.OWN_ENCODINGS = {"utf-8", "utf-16le", "utf-16be", "windows-1252"}
	--- Windows-1252 from 0x80 to 0x9F; its other bytes equal their code points.
	local WINDOWS_1252 = {
		8364,
		129,
		8218,
		402,
		8222,
		8230,
		8224,
		8225,
		710,
		8240,
		352,
		8249,
		338,
		141,
		381,
		143,
		144,
		8216,
		8217,
		8220,
		8221,
		8226,
		8211,
		8212,
		732,
		8482,
		353,
		8250,
		339,
		157,
		382,
		376
	}
	local function badEncoding(textSoFar, file, what)
		return failureAt(
			{text = textSoFar, file = file},
			endOf(textSoFar),
			"bad-encoding",
			what
		)
	end
	local function decodeUtf8(bytes, start, file)
		local text = fromUtf8(bytes, start, #bytes)
		if text ~= nil then
			return text
		end
		local good = start
		do
			local stride = 65536
			while stride > 0 do
				local hasMoved = true
				while hasMoved do
					hasMoved = false
					do
						local ____end = good + stride
						while not hasMoved and ____end < good + stride + 4 and ____end <= #bytes do
							hasMoved = fromUtf8(bytes, good, ____end) ~= nil
							if hasMoved then
								good = ____end
							end
							____end = ____end + 1
						end
					end
				end
				stride = math.floor(stride / 16)
			end
		end
		error(
			badEncoding(
				fromUtf8(bytes, start, good) or "",
				file,
				"this is not UTF-8; name its encoding: gbk or big5 for Chinese, windows-1251 for Russian, shift_jis for Japanese, " .. "euc-kr for Korean, windows-1252 for Western languages"
			),
			0
		)
	end
	local function decodeUnits(bytes, start, encoding, file)
		local size = #bytes
		local high = encoding == "utf-16be" and 0 or 1
		local function unitAt(index)
			return index + 1 < size and byteAt(bytes, index + high) * 256 + byteAt(bytes, index + 1 - high) or 55296
		end
		local chunks = {}
		local parts = {}
		local count = 0
		local index = start
		while index < size do
			local point
			if encoding == "windows-1252" then
				point = byteAt(bytes, index)
				if point >= 128 and point < 160 then
					point = WINDOWS_1252[point - 128 + 1]
				end
				index = index + 1
			else
				point = unitAt(index)
				index = index + 2
				if isSurrogate(point) then
					local low = unitAt(index)
					if point >= 56320 or low < 56320 or low > 57343 then
						error(
							badEncoding(
								table.concat(chunks, "") .. table.concat(parts, ""),
								file,
								"the UTF-16 text has half a character here"
							),
							0
						)
					end
					point = 65536 + (point - 55296) * 1024 + low - 56320
					index = index + 2
				end
			end
			parts[count + 1] = fromCodePoint(point)
			count = count + 1
			if count == 4096 then
				chunks[#chunks + 1] = table.concat(parts, "")
				parts = {}
				count = 0
			end
		end
		return table.concat(chunks, "") .. table.concat(parts, "")
	end
	function ____exports.decode(bytes, start, encoding, file)
		if not __TS__ArrayIncludes(____exports.OWN_ENCODINGS, encoding) then
			local ____decodeCodePage_result_0 = decodeCodePage(bytes, encoding)
			local text = ____decodeCodePage_result_0.text
			local isWhole = ____decodeCodePage_result_0.isWhole
			if not isWhole then
				error(
					badEncoding(text, file, "this is not " .. encoding),
					0
				)
			end
			return text
		end
		return encoding == "utf-8" and decodeUtf8(bytes, start, file) or decodeUnits(bytes, start, encoding, file)
	end
	function ____exports.encode(text, encoding, file)
		if encoding == "utf-8" then
			return toUtf8(text)
		end
		local isOwn = __TS__ArrayIncludes(____exports.OWN_ENCODINGS, encoding)
		local values = {}
		local function addUnit(unit)
			local high = math.floor(unit / 256)
			values[#values + 1] = encoding == "utf-16be" and high or unit % 256
			values[#values + 1] = encoding == "utf-16be" and unit % 256 or high
		end
		local legacyBytes = newLookup()
		do
			local byte = 0
			while byte < 256 do
				legacyBytes[byte >= 128 and byte < 160 and WINDOWS_1252[byte - 128 + 1] or byte] = byte
				byte = byte + 1
			end
		end
		local ____end = endOf(text)
		local at = FIRST
		while at < ____end do
			local point = codePointAt(text, at)
			local byte = legacyBytes[point]
			local sequence
			if encoding == "windows-1252" then
				sequence = byte == nil and ({}) or ({byte})
			elseif not isOwn then
				sequence = bytesInCodePage(point, encoding) or ({})
			end
			if isSurrogate(point) or (sequence and #sequence) == 0 then
				error(
					failureAt(
						{text = text, file = file},
						at,
						"bad-encoding",
						encoding .. " cannot hold \"" .. characterAt(text, at) .. "\""
					),
					0
				)
			elseif sequence ~= nil then
				for ____, each in ipairs(sequence) do
					values[#values + 1] = each
				end
			elseif point < 65536 then
				addUnit(point)
			else
				addUnit(55296 + math.floor((point - 65536) / 1024))
				addUnit(56320 + point % 1024)
			end
			at = at + widthOf(point)
		end
		return bytesOf(values)
	end
	return ____exports
end

modules["text.marks"] = function()
	local ____exports = {}
	local ____lasting = import("host.lasting.lua")
	local lasting = ____lasting.lasting
	local ____table = import("host.table.lua")
	local newNotes = ____table.newNotes
	--- Plain tables that stand for something more, and are saved as that.
	____exports.marks = lasting(
		"marks",
		newNotes()
	)
	____exports.KV3_VALUE = lasting("KV3 value", {"@type", "kv3-value"})
	return ____exports
end

modules["text.numbers"] = function()
	local ____exports = {}
	local ____number = import("host.number.lua")
	local toNumber = ____number.toNumber
	local tryNumber = ____number.tryNumber
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codeAt = ____text.codeAt
	local slice = ____text.slice
	local ____chars = import("text.chars")
	local isDigit = ____chars.isDigit
	local isLower = ____chars.isLower
	local isUpper = ____chars.isUpper
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local skipWhile = ____strings.skipWhile
	____exports.MAX_SAFE_INTEGER = 9007199254740991
	function ____exports.isFiniteNumber(value)
		return value > -math.huge and value < math.huge
	end
	function ____exports.isInteger(value)
		return type(value) == "number" and math.floor(value) == value and ____exports.isFiniteNumber(value)
	end
	local function skipSign(text, at)
		local code = codeAt(text, at)
		return (code == 45 or code == 43) and at + 1 or at
	end
	--- "integer" for digits with an optional sign, "float" for any other decimal, else nothing.
	function ____exports.decimalKind(text)
		local ____end = endOf(text)
		local start = skipSign(text, FIRST)
		local at = skipWhile(text, start, isDigit)
		if at == ____end then
			return at > start and "integer" or nil
		end
		local hasDot = codeAt(text, at) == 46
		if hasDot then
			at = skipWhile(text, at + 1, isDigit)
		end
		if at - start == (hasDot and 1 or 0) then
			return nil
		end
		if codeAt(text, at) == 101 or codeAt(text, at) == 69 then
			local exponent = skipSign(text, at + 1)
			at = skipWhile(text, exponent, isDigit)
			if at == exponent then
				return nil
			end
		end
		return at == ____end and "float" or nil
	end
	function ____exports.readDecimal(text)
		if text == "" then
			return nil
		end
		local last = codeAt(text, #text + FIRST - 1)
		local endsInDigit = last >= 48 and last <= 57
		if not endsInDigit and last ~= 46 then
			return nil
		end
		local first = codeAt(text, FIRST)
		if first == 45 then
			first = codeAt(text, FIRST + 1)
		end
		local ____temp_0
		if endsInDigit and first > 48 and first <= 57 then
			____temp_0 = tryNumber(text)
		else
			____temp_0 = nil
		end
		local value = ____temp_0
		local ____value_2 = value
		if ____value_2 == nil then
			local ____temp_1
			if ____exports.decimalKind(text) == nil then
				____temp_1 = nil
			else
				____temp_1 = toNumber(text)
			end
			____value_2 = ____temp_1
		end
		return ____value_2
	end
	--- As `readDecimal`, but nothing where the number would lose what the text says: "007", a Steam id.
	function ____exports.readLosslessDecimal(text)
		local kind = ____exports.decimalKind(text)
		if kind == nil then
			return nil
		end
		local value = toNumber(text)
		if kind == "float" then
			return ____exports.isFiniteNumber(value) and value or nil
		end
		local start = skipSign(text, FIRST)
		local isPadded = codeAt(text, start) == 48 and start + 1 < endOf(text)
		local ____temp_3
		if isPadded or math.abs(value) > ____exports.MAX_SAFE_INTEGER then
			____temp_3 = nil
		else
			____temp_3 = value
		end
		return ____temp_3
	end
	local DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"
	--- In lower case, padded with zeros to `width`.
	function ____exports.spellInBase(value, base, width)
		local spelling = ""
		local rest = value
		while rest > 0 or #spelling < width do
			local at = FIRST + rest % base
			spelling = slice(DIGITS, at, at) .. spelling
			rest = math.floor(rest / base)
		end
		return spelling
	end
	--- 0 to 35 for a digit or a letter of either case, 36 for anything else.
	function ____exports.digitValue(code)
		if isDigit(code) then
			return code - 48
		end
		if isLower(code) then
			return code - 97 + 10
		end
		return isUpper(code) and code - 65 + 10 or 36
	end
	--- The value of exactly `count` hexadecimal digits, seven at most.
	function ____exports.readHex(text, from, count)
		if count < 1 or count > 7 or from + count > endOf(text) then
			return nil
		end
		local value = 0
		do
			local at = from
			while at < from + count do
				local digit = ____exports.digitValue(codeAt(text, at))
				if digit > 15 then
					return nil
				end
				value = value * 16 + digit
				at = at + 1
			end
		end
		return value
	end
	return ____exports
end

modules["text.order"] = function()
	local ____exports = {}
	local ____lasting = import("host.lasting.lua")
	local lasting = ____lasting.lasting
	local ____table = import("host.table.lua")
	local getKey = ____table.getKey
	local newLookup = ____table.newLookup
	local newNotes = ____table.newNotes
	local sortBy = ____table.sortBy
	local ____text = import("host.text.lua")
	local precedes = ____text.precedes
	local ____shapes = import("text.shapes")
	local keysOf = ____shapes.keysOf
	____exports.readOrder = lasting(
		"read order",
		newNotes()
	)
	function ____exports.noteKey(____table, key)
		local order = ____exports.readOrder[____table]
		if order == nil then
			____exports.readOrder[____table] = {key}
		else
			order[#order + 1] = key
		end
	end
	--- Keys in the order they were read, then any others sorted. Nothing if a key is not a string.
	function ____exports.orderedKeys(____table)
		local keys = {}
		local isListed = newLookup()
		for ____, key in ipairs(____exports.readOrder[____table] or ({})) do
			if ____table[key] ~= nil then
				keys[#keys + 1] = key
			end
			isListed[key] = true
		end
		local others = {}
		for ____, key in ipairs(keysOf(____table)) do
			if type(key) ~= "string" then
				return nil
			end
			if not (isListed[key] ~= nil) and ____table[key] ~= nil then
				others[#others + 1] = key
			end
		end
		sortBy(others, precedes)
		for ____, key in ipairs(others) do
			keys[#keys + 1] = key
		end
		return keys
	end
	return ____exports
end

modules["text.path"] = function()
	local ____exports = {}
	local ____number = import("host.number.lua")
	local spellNumber = ____number.spellNumber
	local ____table = import("host.table.lua")
	local describeValue = ____table.describeValue
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codeAt = ____text.codeAt
	local ____chars = import("text.chars")
	local isDigit = ____chars.isDigit
	local isWordChar = ____chars.isWordChar
	local ____numbers = import("text.numbers")
	local isFiniteNumber = ____numbers.isFiniteNumber
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	local excerpt = ____strings.excerpt
	local skipWhile = ____strings.skipWhile
	local function spellStep(key, isFirst)
		if type(key) == "number" and isFiniteNumber(key) then
			return "[" .. spellNumber(key) .. "]"
		end
		if type(key) == "number" then
			return key > 0 and "[inf]" or "[-inf]"
		end
		if type(key) == "boolean" then
			return key and "[true]" or "[false]"
		end
		if type(key) ~= "string" then
			return "[" .. describeValue(key) .. "]"
		end
		local isName = key ~= "" and #key <= 60 and skipWhile(key, FIRST, isWordChar) == endOf(key)
		if not isName or isDigit(codeAt(key, FIRST)) then
			return "[" .. excerpt(key) .. "]"
		end
		return isFirst and key or "." .. key
	end
	--- `players[3].hero`. List items count from 1 on every runtime, as in the files.
	function ____exports.spellPath(keys)
		local steps = {}
		do
			local index = 0
			while index < #keys do
				if index < 20 or index >= #keys - 20 then
					steps[#steps + 1] = spellStep(keys[index + 1], index == 0)
				elseif index == 20 then
					steps[#steps + 1] = ".."
				end
				index = index + 1
			end
		end
		return table.concat(steps, "")
	end
	return ____exports
end

modules["text.position"] = function()
	local ____exports = {}
	local ____error = import("host.error.lua")
	local newFailure = ____error.newFailure
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codeAt = ____text.codeAt
	local codePointAt = ____text.codePointAt
	local widthOf = ____text.widthOf
	local ____strings = import("text.strings")
	local endOf = ____strings.endOf
	--- Gives positions in linear time overall while it is asked in rising order.
	function ____exports.locator(text)
		local ____end = endOf(text)
		local at = FIRST
		local line = 1
		local column = 1
		return function(target)
			if target < at then
				at = FIRST
				line = 1
				column = 1
			end
			while at < target and at < ____end do
				local point = codePointAt(text, at)
				at = at + widthOf(point)
				if point == 10 or point == 13 and codeAt(text, at) ~= 10 then
					line = line + 1
					column = 1
				else
					column = column + 1
				end
			end
			return {line = line, column = column}
		end
	end
	function ____exports.failureAt(source, at, code, what, path)
		local ____exports_locator_result_result_0 = ____exports.locator(source.text)(at)
		local line = ____exports_locator_result_result_0.line
		local column = ____exports_locator_result_result_0.column
		return newFailure({
			code = code,
			file = source.file,
			line = line,
			column = column,
			path = path,
			message = source.file .. ":" .. tostring(line) .. ":" .. tostring(column) .. ": " .. what
		})
	end
	function ____exports.tooDeepAt(source, at, limit)
		return ____exports.failureAt(
			source,
			at,
			"too-deep",
			"nested deeper than the limit of " .. tostring(limit) .. " levels"
		)
	end
	return ____exports
end

modules["text.schema"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local __TS__ArraySlice = ____lualib.__TS__ArraySlice
	local ____exports = {}
	local problemOf, MAX_LISTED
	local ____error = import("host.error.lua")
	local newFailure = ____error.newFailure
	local ____table = import("host.table.lua")
	local sortBy = ____table.sortBy
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____path = import("text.path")
	local spellPath = ____path.spellPath
	local ____position = import("text.position")
	local locator = ____position.locator
	function problemOf(____bindingPattern0, origin)
		local isAboutKey
		local steps
		local keys
		local found
		local expected
		expected = ____bindingPattern0.expected
		found = ____bindingPattern0.found
		keys = ____bindingPattern0.keys
		steps = ____bindingPattern0.steps
		isAboutKey = ____bindingPattern0.isAboutKey
		local path = spellPath(__TS__ArrayReverse(keys))
		local ____opt_2 = origin.find
		local place = ____opt_2 and ____opt_2(
			__TS__ArrayReverse(steps),
			isAboutKey == true
		)
		local ____temp_4
		if place == nil then
			____temp_4 = nil
		else
			____temp_4 = locator(place.source.text)(place.at)
		end
		local position = ____temp_4
		local file = place and place.source.file or origin.file
		local where = file == nil and "" or file .. ": "
		if position ~= nil then
			where = tostring(file) .. ":" .. tostring(position.line) .. ":" .. tostring(position.column) .. ": "
		end
		local message = where .. (path == "" and "" or path .. ": ") .. "expected " .. expected .. ", but found " .. found
		return {
			file = file,
			line = position and position.line,
			column = position and position.column,
			path = path,
			expected = expected,
			found = found,
			message = message
		}
	end
	function ____exports.valueOf(____bindingPattern0, origin)
		local objections
		local value
		value = ____bindingPattern0.value
		objections = ____bindingPattern0.objections
		if #objections == 0 then
			return value
		end
		local problems = __TS__ArrayMap(
			objections,
			function(____, objection) return problemOf(objection, origin) end
		)
		local function rank(____bindingPattern0)
			local column
			local line
			line = ____bindingPattern0.line
			column = ____bindingPattern0.column
			return (line or 0) + (column or 0) / 1000000000
		end
		sortBy(
			problems,
			function(a, b) return rank(a) < rank(b) or rank(a) == rank(b) and a.path < b.path end
		)
		local lines = __TS__ArrayMap(
			__TS__ArraySlice(problems, 0, MAX_LISTED),
			function(____, ____bindingPattern0)
				local message
				message = ____bindingPattern0.message
				return message
			end
		)
		if #problems > MAX_LISTED then
			lines[#lines + 1] = "and " .. tostring(#problems - MAX_LISTED) .. " more"
		end
		if origin.remark ~= nil then
			lines[#lines + 1] = origin.remark
		end
		local ____problems__1_11 = problems[1]
		local file = ____problems__1_11.file
		local line = ____problems__1_11.line
		local column = ____problems__1_11.column
		local path = ____problems__1_11.path
		local expected = ____problems__1_11.expected
		local found = ____problems__1_11.found
		error(
			newFailure({
				code = "invalid",
				file = file,
				line = line,
				column = column,
				path = path,
				expected = expected,
				found = found,
				problems = problems,
				message = table.concat(lines, "\n")
			}),
			0
		)
	end
	MAX_LISTED = 10
	local function never()
		return false
	end
	function ____exports.shapeOf(schema)
		if type(schema) == "table" and type(schema and schema.read) == "function" then
			return schema
		end
		error(
			failure("bad-argument", "a schema must come from the functions of dotakv.schema"),
			0
		)
	end
	function ____exports.tryShape(shape, value, ____bindingPattern0)
		local gather
		local isRepeat
		local mode
		mode = ____bindingPattern0.mode
		isRepeat = ____bindingPattern0.isRepeat
		gather = ____bindingPattern0.gather
		local reading = {
			mode = mode,
			objections = {},
			depth = 0,
			isRepeat = isRepeat or never,
			gather = gather
		}
		return {
			value = shape.read(value, reading),
			objections = reading.objections
		}
	end
	--- Gives the typed data, or throws the failure `invalid` with every problem.
	function ____exports.applySchema(schema, data, origin)
		return ____exports.valueOf(
			____exports.tryShape(
				____exports.shapeOf(schema),
				data,
				origin
			),
			origin
		)
	end
	return ____exports
end

modules["text.shapes"] = function()
	local entriesOf = pairs
	local ____exports = {}
	local ____table = import("host.table.lua")
	local getKey = ____table.getKey
	local newCache = ____table.newCache
	local sortBy = ____table.sortBy
	local ____text = import("host.text.lua")
	local precedes = ____text.precedes
	local sortTexts = ____text.sortTexts
	--- Past this many keys a table is a dictionary, whose keys will not come again.
	local MAX_RECORD_KEYS = 256
	--- What is known is kept for later calls, up to these bounds; then it starts anew.
	local MAX_KNOWN_KEYS = 4096
	local MAX_KNOWN_FIELDS = 65536
	local MAX_KNOWN_LENGTH = 100
	local itemLabels = {}
	--- The quoted key of a list's item, `index` counting from 0.
	function ____exports.itemLabel(index)
		local label = itemLabels[index + 1]
		if label == nil then
			label = "\"" .. tostring(index + 1) .. "\""
			if index < MAX_KNOWN_KEYS then
				itemLabels[index + 1] = label
			end
		end
		return label
	end
	function ____exports.keysOf(____table)
		local keys = {}
		local count = 0
		for key in entriesOf(____table) do
			keys[count + 1] = key
			count = count + 1
		end
		return keys
	end
	local function isBefore(a, b)
		if a.rank == b.rank then
			return precedes(a.name, b.name)
		end
		return b.rank == nil or a.rank ~= nil and a.rank < b.rank
	end
	function ____exports.sortFields(fields)
		sortBy(fields, isBefore)
		return fields
	end
	--- Fields with no rank have different names, which Lua sorts without calling back into Lua code.
	local function sortQuickly(fields)
		local byName = newCache()
		local names = {}
		local count = #fields
		do
			local index = 0
			while index < count do
				local field = fields[index + 1]
				byName[field.name] = field
				names[index + 1] = field.name
				if field.rank ~= nil or not (byName[field.name] ~= nil) then
					return ____exports.sortFields(fields)
				end
				index = index + 1
			end
		end
		sortTexts(names)
		do
			local index = 0
			while index < count do
				fields[index + 1] = byName[names[index + 1]]
				index = index + 1
			end
		end
		return fields
	end
	--- Gives `finish` of a table's sorted fields; nothing if `fieldOf` gives nothing for one of its keys.
	function ____exports.shapeCache(fieldOf, finish)
		local known = newCache()
		local marks = newCache()
		local shapes = newCache()
		local keyCount = 0
		local fieldCount = 0
		local lastMark = 1 / 1
		local function describe(keys)
			local fields = {}
			local count = #keys
			do
				local index = 0
				while index < count do
					local field = known[keys[index + 1]] or fieldOf(keys[index + 1])
					if field == nil then
						return nil
					end
					fields[index + 1] = field
					index = index + 1
				end
			end
			return finish(sortQuickly(fields))
		end
		local function learn(____table)
			local keys = ____exports.keysOf(____table)
			if #keys > MAX_RECORD_KEYS then
				return describe(keys)
			end
			if keyCount > MAX_KNOWN_KEYS or fieldCount > MAX_KNOWN_FIELDS then
				known = newCache()
				marks = newCache()
				shapes = newCache()
				fieldCount = 0
				keyCount = fieldCount
			end
			local sum = 0
			for ____, key in ipairs(keys) do
				local mark = marks[key]
				if mark == nil then
					local field = fieldOf(key)
					if field == nil or #field.label > MAX_KNOWN_LENGTH then
						return describe(keys)
					end
					lastMark = lastMark * 48271 % 2147483647
					mark = lastMark
					marks[key] = mark
					known[key] = field
					keyCount = keyCount + 1
				end
				sum = sum + mark
			end
			local shape = describe(keys)
			shapes[sum] = {keys = keys, shape = shape}
			fieldCount = fieldCount + (#keys + 8)
			return shape
		end
		return function(____table)
			local sum = 0
			local count = 0
			for key in entriesOf(____table) do
				local mark = marks[key]
				if mark == nil then
					return learn(____table)
				end
				sum = sum + mark
				count = count + 1
			end
			local found = shapes[sum]
			if found == nil or #found.keys ~= count then
				return learn(____table)
			end
			local keys = found.keys
			while count > 0 and ____table[keys[count]] ~= nil do
				count = count - 1
			end
			local ____temp_0
			if count == 0 then
				____temp_0 = found.shape
			else
				____temp_0 = learn(____table)
			end
			return ____temp_0
		end
	end
	return ____exports
end

modules["text.sniff"] = function()
	local ____exports = {}
	local ____bytes = import("host.bytes.lua")
	local byteAt = ____bytes.byteAt
	local isBytes = ____bytes.isBytes
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local charSet = ____text.charSet
	local codeAt = ____text.codeAt
	local find = ____text.find
	local findAny = ____text.findAny
	local slice = ____text.slice
	local ____chars = import("text.chars")
	local CONTROLS = ____chars.CONTROLS
	local isDigit = ____chars.isDigit
	local ____strings = import("text.strings")
	local contains = ____strings.contains
	local endOf = ____strings.endOf
	local hasAt = ____strings.hasAt
	local lineEnd = ____strings.lineEnd
	local skipWhile = ____strings.skipWhile
	local KEY_END = charSet(CONTROLS, " {}[]=\"")
	local function isSpace(code)
		return code <= 32
	end
	local function skipToToken(text, from)
		local at = skipWhile(text, from, isSpace)
		while hasAt(text, at, "//") do
			at = skipWhile(
				text,
				lineEnd(text, at),
				isSpace
			)
		end
		return at
	end
	--- The place of the token after the key at `at`.
	local function afterKey(text, at)
		local ____end = codeAt(text, at) == 34 and (find(text, "\"", at + 1, true) or endOf(text)) + 1 or (findAny(text, KEY_END, at) or endOf(text))
		return (____end == at or hasAt(text, ____end - 2, "\\\"")) and endOf(text) or skipToToken(text, ____end)
	end
	function ____exports.hasKv3Header(text)
		local start = skipWhile(text, FIRST, isSpace)
		return hasAt(text, start, "<!--") and hasAt(
			text,
			skipWhile(text, start + 4, isSpace),
			"kv3"
		)
	end
	--- Whether it opens like `key = {`, with no brace around it.
	function ____exports.isBracelessKv3(text)
		local equals = afterKey(
			text,
			skipToToken(text, FIRST)
		)
		local value = codeAt(text, equals) == 61 and codeAt(
			text,
			skipToToken(text, equals + 1)
		) or 0
		return value == 123 or value == 91
	end
	--- By its header; or, since sound events often lack that, by opening like `{ key = value`.
	function ____exports.isKv3(text)
		local start = skipToToken(text, FIRST)
		if codeAt(text, start) ~= 123 then
			return ____exports.hasKv3Header(text) or ____exports.isBracelessKv3(text)
		end
		local equals = afterKey(
			text,
			skipToToken(text, start + 1)
		)
		return codeAt(text, equals) == 61 and codeAt(
			text,
			skipToToken(text, equals + 1)
		) ~= 125
	end
	function ____exports.opensLikeJson(text)
		local start = skipToToken(text, FIRST)
		local first = skipToToken(text, start + 1)
		if first >= endOf(text) then
			return false
		end
		if codeAt(text, start) == 91 then
			return contains(
				"{[\"]",
				slice(text, first, first)
			) or isDigit(codeAt(text, first))
		end
		return codeAt(text, start) == 123 and codeAt(text, first) == 34 and codeAt(
			text,
			afterKey(text, first)
		) == 58
	end
	--- Binary KV opens with a type byte and a name, and ends with the byte 8; Steam's larger files have a mark of their own.
	function ____exports.isBinaryKv(input)
		if not isBytes(input) and type(input) ~= "string" or #input < 4 then
			return false
		end
		local function at(index)
			return isBytes(input) and byteAt(input, index) or codeAt(input, index + FIRST)
		end
		if at(1) == 68 and at(2) == 86 and at(3) == 7 then
			return true
		end
		if at(0) == 86 and at(1) == 66 and at(2) == 75 and at(3) == 86 then
			return true
		end
		local last = at(#input - 1)
		return at(0) <= 2 and at(1) ~= 0 and (last == 8 or last == 11) and at(#input - 2) <= 11 and (at(2) ~= 0 or at(#input - 2) ~= 0)
	end
	return ____exports
end

modules["text.source"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
	local ____exports = {}
	local ____bytes = import("host.bytes.lua")
	local byteAt = ____bytes.byteAt
	local isBytes = ____bytes.isBytes
	local ____code_2Dpages = import("host.code-pages.lua")
	local encodingNamed = ____code_2Dpages.encodingNamed
	local ____table = import("host.table.lua")
	local describeValue = ____table.describeValue
	local ____text = import("host.text.lua")
	local BYTES_PER_UNIT = ____text.BYTES_PER_UNIT
	local FIRST = ____text.FIRST
	local byteLength = ____text.byteLength
	local fromCodePoint = ____text.fromCodePoint
	local slice = ____text.slice
	local ____encodings = import("text.encodings")
	local OWN_ENCODINGS = ____encodings.OWN_ENCODINGS
	local decode = ____encodings.decode
	local encode = ____encodings.encode
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____limits = import("host.limits")
	local MAX_BYTES = ____limits.MAX_BYTES
	local ____position = import("text.position")
	local failureAt = ____position.failureAt
	local ____strings = import("text.strings")
	local contains = ____strings.contains
	local hasAt = ____strings.hasAt
	local sliceFrom = ____strings.sliceFrom
	____exports.BYTE_ORDER_MARK = fromCodePoint(65279)
	function ____exports.exceedsLimit(text)
		return #text * BYTES_PER_UNIT > MAX_BYTES and (#text > MAX_BYTES or byteLength(text) > MAX_BYTES)
	end
	local function markedEncoding(bytes)
		local first = byteAt(bytes, 0)
		local second = byteAt(bytes, 1)
		if first == 255 and second == 254 then
			return "utf-16le"
		end
		if first == 254 and second == 255 then
			return "utf-16be"
		end
		return first == 239 and second == 187 and byteAt(bytes, 2) == 191 and "utf-8" or nil
	end
	--- These formats open with an ASCII character, which UTF-16 stores beside a zero byte.
	local function guessEncoding(bytes)
		local startsWithZero = byteAt(bytes, 0) == 0
		if #bytes < 2 or startsWithZero == (byteAt(bytes, 1) == 0) then
			return "utf-8"
		end
		return startsWithZero and "utf-16be" or "utf-16le"
	end
	--- The one place where input becomes text. `mayStartWithZero` is for formats in which any character is text.
	function ____exports.readSource(input, options, mayStartWithZero)
		local file = options and options.file or "<text>"
		local label = options and options.encoding
		local ____temp_4
		if label == nil or __TS__ArrayIncludes(OWN_ENCODINGS, label) then
			____temp_4 = label
		else
			____temp_4 = encodingNamed(label)
		end
		local named = ____temp_4
		if label ~= nil and named == nil then
			error(
				failure(
					"bad-argument",
					"encoding must be one of " .. table.concat(OWN_ENCODINGS, ", ") .. ", or in Node one that TextDecoder knows"
				),
				0
			)
		end
		local function refuse(code, what)
			return failureAt({text = "", file = file}, FIRST, code, what)
		end
		local function tooLarge()
			return refuse("too-large", "the text is larger than the limit of 128 MiB")
		end
		if isBytes(input) then
			if #input > MAX_BYTES then
				error(
					tooLarge(),
					0
				)
			end
			local marked = markedEncoding(input)
			local encoding = marked or named or (mayStartWithZero == true and "utf-8" or guessEncoding(input))
			local start = 0
			if marked ~= nil then
				start = marked == "utf-8" and 3 or 2
			end
			return {
				text = decode(input, start, encoding, file),
				file = file,
				encoding = encoding,
				hasMark = marked ~= nil
			}
		end
		if type(input) ~= "string" then
			error(
				failure(
					"bad-argument",
					"expected text, but got " .. describeValue(input)
				),
				0
			)
		end
		local text = input
		if ____exports.exceedsLimit(text) then
			error(
				tooLarge(),
				0
			)
		end
		if mayStartWithZero ~= true and contains(
			slice(text, FIRST, FIRST + 3),
			fromCodePoint(0)
		) then
			error(
				refuse("bad-encoding", "this looks like UTF-16 that was read as UTF-8; pass the file's bytes instead"),
				0
			)
		end
		local hasMark = hasAt(text, FIRST, ____exports.BYTE_ORDER_MARK)
		return {
			text = hasMark and sliceFrom(text, FIRST + #____exports.BYTE_ORDER_MARK) or text,
			file = file,
			encoding = "utf-8",
			hasMark = hasMark
		}
	end
	--- The bytes of `text`, stored the way that `source` was.
	function ____exports.storeLike(source, text)
		return encode(source.hasMark and ____exports.BYTE_ORDER_MARK .. text or text, source.encoding, source.file)
	end
	--- Text that happens to start like a byte-order mark gets a real one, which is the one that a reader drops.
	function ____exports.guardStart(text)
		local ____isBytes_result_5
		if isBytes(text) then
			____isBytes_result_5 = markedEncoding(text) ~= nil
		else
			____isBytes_result_5 = hasAt(text, FIRST, ____exports.BYTE_ORDER_MARK)
		end
		local isAmbiguous = ____isBytes_result_5
		return isAmbiguous and ____exports.BYTE_ORDER_MARK .. text or text
	end
	return ____exports
end

modules["text.strings"] = function()
	local ____exports = {}
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local charSet = ____text.charSet
	local codeAt = ____text.codeAt
	local codePointAt = ____text.codePointAt
	local find = ____text.find
	local findAny = ____text.findAny
	local fromCodePoint = ____text.fromCodePoint
	local slice = ____text.slice
	local widthOf = ____text.widthOf
	local ____chars = import("text.chars")
	local isLineBreak = ____chars.isLineBreak
	local LINE_BREAKS = charSet("\n\r")
	--- The position just past the text.
	function ____exports.endOf(text)
		return #text + FIRST
	end
	function ____exports.sliceFrom(text, first)
		return slice(text, first, #text + FIRST - 1)
	end
	function ____exports.hasAt(text, at, part)
		return slice(text, at, at + #part - 1) == part
	end
	function ____exports.contains(text, part)
		return find(text, part, FIRST, true) ~= nil
	end
	--- The first position from `at` whose code fails `accepts`.
	function ____exports.skipWhile(text, from, accepts)
		local ____end = #text + FIRST
		local at = from
		while at < ____end and accepts(codeAt(text, at)) do
			at = at + 1
		end
		return at
	end
	--- Where the run of accepted codes that ends just before `from` begins.
	function ____exports.skipBackWhile(text, from, accepts)
		local at = from
		while at > FIRST and accepts(codeAt(text, at - 1)) do
			at = at - 1
		end
		return at
	end
	function ____exports.lineEnd(text, at)
		return findAny(text, LINE_BREAKS, at) or ____exports.endOf(text)
	end
	function ____exports.lineStart(text, at)
		return ____exports.skipBackWhile(
			text,
			at,
			function(code) return not isLineBreak(code) end
		)
	end
	--- The start of the next line, or the end of the text.
	function ____exports.nextLine(text, from)
		local at = ____exports.lineEnd(text, from)
		if at == ____exports.endOf(text) then
			return at
		end
		return ____exports.hasAt(text, at, "\r\n") and at + 2 or at + 1
	end
	function ____exports.split(text, separator)
		local parts = {}
		local from = FIRST
		local at = find(text, separator, from, true)
		while at ~= nil do
			parts[#parts + 1] = slice(text, from, at - 1)
			from = at + #separator
			at = find(text, separator, from, true)
		end
		parts[#parts + 1] = ____exports.sliceFrom(text, from)
		return parts
	end
	function ____exports.withLineFeeds(text)
		return ____exports.contains(text, "\r") and table.concat(
			____exports.split(
				table.concat(
					____exports.split(text, "\r\n"),
					"\n"
				),
				"\r"
			),
			"\n"
		) or text
	end
	function ____exports.characterAt(text, at)
		return fromCodePoint(codePointAt(text, at))
	end
	--- Replaces each code point for which `replace` gives a text.
	function ____exports.replacePoints(text, replace)
		local parts = {}
		local ____end = ____exports.endOf(text)
		local from = FIRST
		local at = FIRST
		while at < ____end do
			local point = codePointAt(text, at)
			local replacement = replace(point)
			local next = at + widthOf(point)
			if replacement ~= nil then
				if at > from then
					parts[#parts + 1] = slice(text, from, at - 1)
				end
				parts[#parts + 1] = replacement
				from = next
			end
			at = next
		end
		return from == FIRST and text or table.concat(parts, "") .. ____exports.sliceFrom(text, from)
	end
	--- A user's text as a message shows it: quoted, short and on one line.
	function ____exports.excerpt(text)
		local ____end = ____exports.endOf(text)
		local at = FIRST
		do
			local count = 0
			while count < 60 and at < ____end and codeAt(text, at) >= 32 do
				at = at + widthOf(codePointAt(text, at))
				count = count + 1
			end
		end
		return "\"" .. slice(text, FIRST, at - 1) .. (at < ____end and "..." or "") .. "\""
	end
	return ____exports
end

modules["text.url"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArrayMap = ____lualib.__TS__ArrayMap
	local ____exports = {}
	local ____bytes = import("host.bytes.lua")
	local bytesOf = ____bytes.bytesOf
	local ____text = import("host.text.lua")
	local FIRST = ____text.FIRST
	local codePointAt = ____text.codePointAt
	local fromCodePoint = ____text.fromCodePoint
	local upperAscii = ____text.upperAscii
	local widthOf = ____text.widthOf
	local ____bytes = import("text.bytes")
	local utf8Values = ____bytes.utf8Values
	local ____chars = import("text.chars")
	local isSurrogate = ____chars.isSurrogate
	local isWordChar = ____chars.isWordChar
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local ____numbers = import("text.numbers")
	local readHex = ____numbers.readHex
	local spellInBase = ____numbers.spellInBase
	local ____position = import("text.position")
	local failureAt = ____position.failureAt
	local ____strings = import("text.strings")
	local contains = ____strings.contains
	local endOf = ____strings.endOf
	local replacePoints = ____strings.replacePoints
	--- Leaves only what no part of a URL gives a meaning or changes: letters, digits and `_-.~()`.
	function ____exports.percentEncode(text)
		return replacePoints(
			text,
			function(point)
				if isWordChar(point) or point < 127 and contains(
					"-.~()",
					fromCodePoint(point)
				) then
					return nil
				end
				if isSurrogate(point) then
					error(
						failure("bad-encoding", "a URL can hold only valid UTF-8"),
						0
					)
				end
				return table.concat(
					__TS__ArrayMap(
						utf8Values(fromCodePoint(point)),
						function(____, byte) return "%" .. upperAscii(spellInBase(byte, 16, 2)) end
					),
					""
				)
			end
		)
	end
	--- Takes a plus for a space, as forms write it.
	function ____exports.percentDecode(source)
		local text = source.text
		local values = {}
		local at = FIRST
		while at < endOf(text) do
			local point = codePointAt(text, at)
			if point == 37 then
				local byte = readHex(text, at + 1, 2)
				if byte == nil then
					error(
						failureAt(source, at, "bad-escape", "two hexadecimal digits must follow %"),
						0
					)
				end
				values[#values + 1] = byte
				at = at + 2
			elseif point < 127 then
				values[#values + 1] = point == 43 and 32 or point
			else
				for ____, byte in ipairs(utf8Values(fromCodePoint(point))) do
					values[#values + 1] = byte
				end
			end
			at = at + widthOf(point)
		end
		return bytesOf(values)
	end
	return ____exports
end

modules["text.writer"] = function()
	local ____lualib = import("lualib_bundle")
	local __TS__ArraySlice = ____lualib.__TS__ArraySlice
	local ____exports = {}
	local ____table = import("host.table.lua")
	local newCache = ____table.newCache
	local newLookup = ____table.newLookup
	local ____text = import("host.text.lua")
	local joinFirst = ____text.joinFirst
	local ____failure = import("host.failure")
	local failure = ____failure.failure
	local failureIn = ____failure.failureIn
	local ____limits = import("host.limits")
	local MAX_BYTES = ____limits.MAX_BYTES
	local MAX_DEPTH = ____limits.MAX_DEPTH
	local ____path = import("text.path")
	local spellPath = ____path.spellPath
	local ____source = import("text.source")
	local exceedsLimit = ____source.exceedsLimit
	local CHUNK_SIZE = 16384
	local MAX_SPELLINGS = 16384
	function ____exports.newWriter()
		local spellings = newCache()
		return {
			parts = {},
			count = 0,
			chunks = {},
			size = 0,
			flushAt = CHUNK_SIZE,
			keys = {},
			tables = {},
			spellings = spellings,
			spellingCount = 0
		}
	end
	--- Gives `spelling`. Not for numbers: LuaJIT compiles no look-up of a fraction among integers.
	function ____exports.remember(writer, value, spelling)
		if writer.spellingCount < MAX_SPELLINGS then
			writer.spellings[value] = spelling
			writer.spellingCount = writer.spellingCount + 1
		end
		return spelling
	end
	local function tooLarge()
		return failure("too-large", "the text would be larger than the limit of 128 MiB")
	end
	local function flush(writer)
		if writer.size > MAX_BYTES then
			error(
				tooLarge(),
				0
			)
		end
		local ____writer_chunks_0 = writer.chunks
		____writer_chunks_0[#____writer_chunks_0 + 1] = joinFirst(writer.parts, writer.count)
		writer.count = 0
		writer.flushAt = writer.size + CHUNK_SIZE
	end
	function ____exports.grow(writer, size)
		writer.size = writer.size + size
		if writer.size > MAX_BYTES then
			error(
				tooLarge(),
				0
			)
		end
	end
	function ____exports.put(writer, text)
		writer.parts[writer.count + 1] = text
		writer.count = writer.count + 1
		writer.size = writer.size + #text
		if writer.size > writer.flushAt then
			flush(writer)
		end
	end
	--- Lua would hash and keep each joined string, so the parts of an entry stay apart.
	function ____exports.putThree(writer, first, second, third)
		local ____writer_1 = writer
		local parts = ____writer_1.parts
		local count = ____writer_1.count
		local size = writer.size + #first + #second + #third
		parts[count + 1] = first
		parts[count + 1 + 1] = second
		parts[count + 2 + 1] = third
		writer.count = count + 3
		writer.size = size
		if size > writer.flushAt then
			flush(writer)
		end
	end
	function ____exports.putFive(writer, first, second, third, fourth, fifth)
		local ____writer_2 = writer
		local parts = ____writer_2.parts
		local count = ____writer_2.count
		local size = writer.size + #first + #second + #third + #fourth + #fifth
		parts[count + 1] = first
		parts[count + 1 + 1] = second
		parts[count + 2 + 1] = third
		parts[count + 3 + 1] = fourth
		parts[count + 4 + 1] = fifth
		writer.count = count + 5
		writer.size = size
		if size > writer.flushAt then
			flush(writer)
		end
	end
	function ____exports.checkSize(text)
		if exceedsLimit(text) then
			error(
				tooLarge(),
				0
			)
		end
		return text
	end
	function ____exports.finish(writer)
		flush(writer)
		return ____exports.checkSize(table.concat(writer.chunks, ""))
	end
	--- A failure at the value that the first `depth` keys lead to.
	function ____exports.refusal(writer, depth, code, what)
		return failureIn(
			spellPath(__TS__ArraySlice(writer.keys, 0, depth)),
			code,
			what
		)
	end
	--- Notes that `table` is being written. A cycle is told from deep data only at the limit, which costs nothing.
	function ____exports.enter(writer, ____table, depth, limit)
		writer.tables[depth + 1] = ____table
		if depth < limit then
			return
		end
		local seen = newLookup()
		do
			local level = 0
			while level <= depth do
				if seen[writer.tables[level + 1]] ~= nil then
					error(
						____exports.refusal(writer, level, "cycle", "the table contains itself"),
						0
					)
				end
				seen[writer.tables[level + 1]] = true
				level = level + 1
			end
		end
		error(
			____exports.refusal(
				writer,
				depth,
				"too-deep",
				"nested deeper than the limit of " .. tostring(MAX_DEPTH) .. " levels"
			),
			0
		)
	end
	return ____exports
end

local ____exports = {}
do
	local ____legacy = import("kv.legacy")
	____exports.KV = ____legacy.KV
end
do
	local ____slot = import("save.slots.slot")
	____exports.slot = ____slot.slot
end
do
	local ____classes = import("save.classes")
	____exports.register = ____classes.register
end
do
	local ____codecs = import("save.codecs")
	____exports.registerCodec = ____codecs.registerCodec
end
do
	local ____files = import("save.files")
	____exports.load = ____files.load
	____exports.save = ____files.save
end
do
	local ____values = import("save.values")
	____exports.deserialize = ____values.deserialize
	____exports.deserializeInSlices = ____values.deserializeInSlices
	____exports.serialize = ____values.serialize
	____exports.serializeInSlices = ____values.serializeInSlices
end
local namespaces = {
	kv = function() return import("kv.index") end,
	kv3 = function() return import("kv3.index") end,
	json = function() return import("json.index") end,
	jevko = function() return import("jevko.index") end,
	easyjevko = function() return import("jevko.easy") end,
	queryjevko = function() return import("jevko.query") end,
	schema = function() return import("schema.index") end,
	stores = function() return import("save.stores.index") end,
	code = function() return import("save.code.index") end,
}
return setmetatable(____exports, {__index = function(exports, name)
	local namespace = namespaces[name] and namespaces[name]()
	exports[name] = namespace
	return namespace
end})
