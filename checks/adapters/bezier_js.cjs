// Where bezier-js finds that a quadratic or cubic Bézier curve crosses the x axis:
//   npm install bezier-js
//   vincent campaign --precision binary64 --basis bernstein --range '[0,1]' --degree 3 \
//       --backward 1e-8 -- node bezier_js.cjs
"use strict";
const readline = require("readline");

// The copy that a program in the working folder would get, or else one on NODE_PATH.
const { Bezier } = require(require.resolve("bezier-js", { paths: [process.cwd()] }));
const axis = { p1: { x: 0, y: 0 }, p2: { x: 1, y: 0 } };

readline.createInterface({ input: process.stdin }).on("line", (line) => {
  const heights = JSON.parse(line).coefficients.map(Number);
  const points = heights.map((y, i) => ({ x: i / (heights.length - 1), y }));
  // This is what `lineIntersects` calls, before it drops the points that are off the segment.
  const values = Bezier.getUtils().roots(points, axis);
  // With all 17 digits, a double is not taken for a float.
  console.log(`{"values": [${values.map((t) => t.toExponential(16))}], "range": "[0, 1]"}`);
});
