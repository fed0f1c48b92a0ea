import fs from 'node:fs';
import path from 'node:path';

/** Writes files under `folder`. A value that is neither text nor bytes is written as JSON. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  }
}

/** Every file under `folder`, by its relative path. */
export function readFiles(folder, encoding = 'utf8') {
  const names = fs.readdirSync(folder, { recursive: true }).sort();
  return Object.fromEntries(
    names
      .filter((name) => fs.lstatSync(path.join(folder, name)).isFile())
      .map((name) => [name.replaceAll(path.sep, '/'), fs.readFileSync(path.join(folder, name), encoding)]),
  );
}
