import type { Root } from 'postcss';
import type { Range } from '../../error.js';

export interface File {
  /** As the user knows it. Its extension chooses the syntax. */
  readonly name: string;
  readonly text: string;
  /** The project, whose syntax packages read it. */
  readonly cwd: string;
}

/** A run of CSS in a file: all of it, a style element or attribute, or a template. */
export interface Part extends Range {
  readonly root: Root;
  /** What to add to an offset in the tree to get one in the file. */
  readonly shift: number;
  /** Whether `//` starts a comment. */
  readonly lineComments: boolean;
}

/** A parser is kept from text that it would misread by giving it spaces instead, so that every offset holds. */
export const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');
