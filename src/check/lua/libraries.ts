// The functions of Lua's own libraries as LuaJIT has them, each with the number of arguments that it needs.

function functions(list: string): Map<string, number> {
  const entries = list.split(/\s+/).map((entry) => entry.split("/"));
  return new Map(entries.map(([name, least = "0"]) => [name, Number(least)]));
}

export const LIBRARIES = new Map([
  [
    "math",
    functions(`abs/1 acos/1 asin/1 atan/1 atan2/2 ceil/1 cos/1 cosh/1 deg/1 exp/1 floor/1 fmod/2 frexp/1 ldexp/2 log/1 log10/1 max/1 min/1
      mod/2 modf/1 pow/2 rad/1 random randomseed/1 sin/1 sinh/1 sqrt/1 tan/1 tanh/1`),
  ],
  [
    "string",
    functions(
      "byte/1 char dump/1 find/2 format/1 gfind/2 gmatch/2 gsub/3 len/1 lower/1 match/2 rep/2 reverse/1 sub/2 upper/1",
    ),
  ],
  ["table", functions("concat/1 foreach/2 foreachi/2 getn/1 insert/2 maxn/1 move/4 remove/1 sort/1")],
  ["bit", functions("arshift/2 band/1 bnot/1 bor/1 bswap/1 bxor/1 lshift/2 rol/2 ror/2 rshift/2 tobit/1 tohex/1")],
]);
