// A plugin for TinyMCE, which is the classic editor and the Classic block.
import { keepOutOfParagraphs, repairParagraphs } from './editor/paragraphs.js';

/** Adds the schema rules that the settings in plugin/includes/allowed-tags.php cannot express. */
function completeSchema(schema: TinyMceSchema): void {
  // Any child may name a slot, as a slide's caption does.
  for (const { attributes, attributesOrder } of Object.values(schema.elements)) {
    if ('slot' in attributes) continue;
    attributes.slot = {};
    attributesOrder.push('slot');
  }
  // An element with no content still draws something.
  for (const tag of TAGS) schema.getNonEmptyElements()[tag] = {};
  for (const tag of INLINE_TAGS) schema.children[tag] = schema.children.div;
}

// TinyMCE calls this with `new`, so it cannot be an arrow function.
tinymce.PluginManager.add('xl_stack', function (editor) {
  editor.on('PreInit', () => completeSchema(editor.schema));
  editor.on('BeforeSetContent', (event) => {
    event.content &&= keepOutOfParagraphs(repairParagraphs(event.content));
  });
});
