import { guard } from 'spymodel';

export { Extension } from './extension-base.js';

guard(new URL('./spymodel.yml', import.meta.url), {
  module: import.meta.url,
  onImport(importer) {
    const extension = new importer.Greeter();
    console.log(`${extension.title} says: ${extension.greet('world')}`);
  },
});
