/** The library's tags, which the build writes in from the manifest. */
declare const TAGS: readonly string[];
declare const INLINE_TAGS: readonly string[];

/** Set by plugin/includes/assets.php. */
declare const xlStackUrls: { readonly loader: string; readonly photoPreparer: string; readonly samples: string };

/** The Media Library's window, which is written with Backbone. */
declare const wp: {
  media: {
    (options: { states: MediaLibraryState[]; uploader: boolean }): {
      el: HTMLElement;
      on(type: 'select', listener: () => void): void;
      open(): void;
    };
    controller: { Library: new (options: object) => MediaLibraryState };
    query(filter: { type: string }): object;
  };
};

interface MediaLibraryState {
  get(name: 'selection'): { first(): { toJSON(): import('@wordpress/block-editor').Media } };
}

declare const tinymce: {
  PluginManager: { add(name: string, setUp: (editor: TinyMceEditor) => void): void };
};

interface TinyMceEditor {
  schema: TinyMceSchema;
  on(type: 'BeforeSetContent', listener: (event: { content?: string }) => void): void;
  on(type: 'PreInit', listener: () => void): void;
}

/** Each record is by tag. */
interface TinyMceSchema {
  elements: Record<string, { attributes: Record<string, object>; attributesOrder: string[] }>;
  children: Record<string, object | undefined>;
  getNonEmptyElements(): Record<string, object>;
}
