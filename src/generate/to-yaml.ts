import { yaml } from '../base/dependencies.ts';
import { printable, withUnicodeEscapes } from '../text/printable.ts';

const MAX_INLINE = 80;

/** YAML laid out as a person would write it: what is short and flat stands on one line. */
export function toYaml(data: object): string {
  const { Document, isPair, isScalar, visit } = yaml();
  const document = new Document(data, { aliasDuplicateObjects: false });
  visit(document, {
    Scalar(_, node) {
      // Only double quotes know escapes, and only a plain `<<` merges.
      if (typeof node.value === 'string' && (printable(node.value) !== node.value || node.value === '<<'))
        node.type = 'QUOTE_DOUBLE';
    },
    Collection(_, node, path) {
      const isFlat = node.items.every((item) => isScalar(isPair(item) ? item.value : item));
      node.flow = path.length > 1 && isFlat && JSON.stringify(node).length <= MAX_INLINE;
    },
  });
  const text = document.toString({ lineWidth: 0, flowCollectionPadding: true, doubleQuotedAsJSON: true });
  return withUnicodeEscapes(text.replace(/^( *(?:- )?\w+: )\[ (.*) \]$/gm, '$1[$2]'));
}
