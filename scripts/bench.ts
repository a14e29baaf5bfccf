// tsx scripts/bench.ts <script> [its arguments]: for the benchmarks that import the product's source.
import { runBundled } from "./run-bundled";

runBundled(process.argv[2], process.argv.slice(3));
