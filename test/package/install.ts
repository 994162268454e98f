import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { PACKAGE } from "../support.ts";

/**
 * Packs the checkout and installs it, offline, as a project in `folder`. Some versions of npm run `prepare` whatever
 * they are told, which would empty dist/ under the other tests, so a copy without that script is packed.
 */
export function install(folder) {
  const [copy, project] = ["copy", "project"].map((name) => path.join(folder, name));
  for (const name of readdirSync(PACKAGE).filter((each) => ![".git", "node_modules", "test"].includes(each)))
    cpSync(path.join(PACKAGE, name), path.join(copy, name), { recursive: true });
  const manifest = JSON.parse(readFileSync(path.join(PACKAGE, "package.json"), "utf8"));
  delete manifest.scripts.prepare;
  writeFileSync(path.join(copy, "package.json"), JSON.stringify(manifest));
  mkdirSync(project);
  writeFileSync(path.join(project, "package.json"), '{ "private": true, "type": "module" }');

  // `npm test` hands its own settings down in the environment.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name)));
  const flags = ["--offline", "--no-update-notifier", "--cache", path.join(folder, "cache")];
  const npm = (cwd, ...args) => execFileSync("npm", [...args, ...flags], { cwd, env, encoding: "utf8" });
  const tarball = path.join(copy, npm(copy, "pack", "--silent").trim());
  npm(project, "install", tarball, "--engine-strict", "--no-audit", "--no-fund");
  return project;
}
