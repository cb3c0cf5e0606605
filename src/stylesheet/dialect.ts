/** What a file may hold beside CSS. A value that uses any of it is not ours to judge. */
export interface Dialect {
  /** Sass or Less, whose expressions are passed over. */
  readonly preprocessed: boolean;
  /** Units that a later tool replaces, such as `rpx`. */
  readonly ignoreUnits?: readonly string[] | undefined;
  /** Functions that a later tool replaces, such as `rem`. */
  readonly ignoreFunctions?: readonly string[] | undefined;
}

export const PLAIN_CSS: Dialect = { preprocessed: false };

export const isPreprocessedFile = (name: string): boolean => /\.(?:scss|sass|less|styl)$/i.test(name);
