import { unprefixed, winner } from '../../stylesheet/cascade.js';
import { type Block, hasTransformProperty } from '../../stylesheet/sheet.js';
import { baseFinder } from '../../stylesheet/states.js';
import { nodesOf } from '../../stylesheet/static-values.js';
import { splitOnCommas } from '../../syntax/nodes.js';
import { MOVING_PROPERTIES } from '../../values/property.js';
import { listOf } from '../../wording.js';
import { about, oneLine, type Rule } from '../rule.js';

const NOT_A_PROPERTY = /^(?:ease(?:-in|-out|-in-out)?|linear|step-start|step-end|normal|allow-discrete)$/;

const transitionOf = (block: Block) => winner(block, 'transition', 'transition-property');

/** Which of the four a block transitions. Undefined if it may be all of them. */
function transitioned(block: Block): string[] | undefined {
  const names = splitOnCommas(nodesOf(transitionOf(block))).map((nodes) => {
    const name = nodes.find(({ type, key }) => type === 'Identifier' && !NOT_A_PROPERTY.test(key));
    // With no name, or with a variable that may be the name, it may be any property.
    return name && nodes[nodes.indexOf(name) - 1]?.type !== 'Raw' ? unprefixed(name.key) : 'all';
  });
  return names.includes('all') ? undefined : MOVING_PROPERTIES.filter((property) => names.includes(property));
}

export const noUntransitionedProperty: Rule = {
  name: 'no-untransitioned-property',
  description: 'Disallow a state that changes one transform property while another is the one transitioned',
  recommended: false,
  *check(sheet) {
    const findBase = baseFinder(sheet, (block) => transitionOf(block) !== undefined);
    for (const block of sheet.blocks.filter(hasTransformProperty)) {
      const base = findBase(block, 'resting');
      // On the way in, the state's own transition is the one that counts.
      const listed = base && transitioned(findBase(block, 'same') ?? base);
      if (!listed?.length) continue;
      for (const property of MOVING_PROPERTIES.filter((each) => !listed.includes(each))) {
        const declaration = winner(block, property);
        if (!declaration?.valid) continue;
        if (base && oneLine(declaration.value) === oneLine(winner(base, property)?.value ?? '')) continue;
        const covered = listOf(
          listed.map((name) => `\`${name}\``),
          'and',
        );
        yield about(
          declaration,
          `\`${property}\` will jump, because the transition covers only ${covered}; add \`${property}\` to it`,
        );
      }
    }
  },
};
