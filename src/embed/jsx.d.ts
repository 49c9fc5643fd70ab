// `<hive-loop>` in TSX. In a declaration file, an addition to a module that is missing does nothing.
import type { Events, HiveLoopElement, Options } from './api.ts';

/** React 19 and Preact both take a custom event's name as it is spelt, after `on`. */
type Listeners = {
  readonly [Name in keyof Events as `on${Name}`]?: (event: CustomEvent<Events[Name]>) => void;
};

/** The element's own attributes in TSX. */
export interface HiveLoopAttributes
  extends Listeners,
    Pick<Options, 'autoplay' | 'readonly' | 'sound' | 'theme'> {
  readonly level?: string;
  readonly plan?: string;
  readonly script?: string;
  readonly speed?: number | `${number}` | 'max';
  readonly 'frame-cap'?: number | `${number}`;
  readonly 'storage-key'?: string;
  readonly ref?:
    | { current: HiveLoopElement | HTMLElement | null }
    | ((element: HiveLoopElement | null) => void)
    | null;
}

/** With what the library allows on any element, such as `id`, `style` and `key`. */
type Tag<Elements> = HiveLoopAttributes &
  (Elements extends { readonly span: infer Common } ? Omit<Common, 'ref'> : unknown);

// @ts-ignore: an error only where React is installed without its types.
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'hive-loop': Tag<IntrinsicElements>;
    }
  }
}

declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements {
      'hive-loop': Tag<IntrinsicElements>;
    }
  }
}
