// Calls the npm libraries of docs/findings.md, in the manner of calls.cpp.
"use strict";
const fs = require("fs");
const path = require("path");

const solvers = {
  mathjs(math, descending) {
    return math.polynomialRoot(...descending.reverse()).map((z) => [math.re(z), math.im(z)]);
  },
  "bezier-js"({ Bezier }, heights) {
    const curve = new Bezier(heights.map((y, x) => ({ x, y })));
    const axis = { p1: { x: -1, y: 0 }, p2: { x: heights.length, y: 0 } };
    return curve.lineIntersects(axis).map((t) => [t, 0]);
  },
};

const [name, ...numbers] = process.argv.slice(2);
// bezier-js does not export its package.json, so `require` cannot read it.
const manifest = require.resolve
  .paths(name)
  .map((folder) => path.join(folder, name, "package.json"))
  .find(fs.existsSync);
// The bundle of mathjs loads several times faster than its thousand modules.
const library = require(name === "mathjs" ? "mathjs/lib/browser/math.js" : name);
const values = solvers[name](library, numbers.map(Number));
console.log(JSON.parse(fs.readFileSync(manifest)).version, values.flat().join(" "));
