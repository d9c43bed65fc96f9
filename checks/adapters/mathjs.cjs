// The polynomialRoot of mathjs, which gives the distinct roots up to degree 3:
//   npm install mathjs
//   vincent campaign --protocol plain --precision binary64 --max-degree 3 --distinct \
//       --backward 1e-8 -- node mathjs.cjs
"use strict";
const readline = require("readline");

// The copy that a program in the working folder would get, or else one on NODE_PATH. Its bundle
// is the same code, and loads several times faster than its modules.
const math = require(require.resolve("mathjs/lib/browser/math.js", { paths: [process.cwd()] }));

readline.createInterface({ input: process.stdin }).on("line", (line) => {
  const ascending = line.split(" ").slice(1).map(Number);
  if (ascending.slice(1).every((c) => c === 0)) {
    console.log("skip mathjs takes no constant");
    return;
  }
  const parts = math.polynomialRoot(...ascending).flatMap((z) => [math.re(z), math.im(z)]);
  // With all 17 digits, a double is not taken for a float.
  console.log(["complex_values", ...parts.map((x) => x.toExponential(16))].join(" "));
});
