import { queryjevko } from "dotakv";
import { expect, test } from "vitest";
import { randomText, seeded } from "../support/random";

test("a query comes back intact through a real URL", () => {
  const random = seeded(9);
  for (let round = 0; round < 2000; round++) {
    const data = new Map([[`k${randomText(random)}`, [randomText(random)]]]);
    const query = queryjevko.toQuery(data);
    expect(queryjevko.fromQuery(new URL(`http://localhost/?${query}`).search.slice(1))).toEqual(data);
    expect(queryjevko.parse(new URL(`http://localhost/?q=${query}`).searchParams.get("q") ?? "")).toEqual(data);
    expect(queryjevko.fromQuery(new URLSearchParams({ q: queryjevko.stringify(data) }).toString().slice(2))).toEqual(
      data,
    );
  }
});
