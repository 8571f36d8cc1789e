// Prints Faker's forenames and surnames as JSON. Takes the folder of the unpacked package.
import { pathToFileURL } from "node:url";

const { allLocales } = await import(pathToFileURL(`${process.argv[2]}/dist/index.js`));
const names = { first_name: [], last_name: [] };
for (const locale of Object.values(allLocales)) {
  for (const part of Object.keys(names)) {
    names[part].push(...Object.values(locale.person?.[part] ?? {}).flat());
  }
}
console.log(JSON.stringify(names));
