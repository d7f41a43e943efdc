import { fieldBreaks, statusBreaks } from './answers.js';
import { exampleBreaks } from './examples.js';
import { flagBreaks } from './flags.js';
import { routeBreaks } from './routes.js';
import { typeBreaks } from './types.js';

/** A sentence for each thing that worked in `release` and does not in `surface`. Additions give none. */
export async function breaksOf(release, surface) {
  const isPublished = (name) => surface.packages.some((it) => it.name === name);
  return [
    ...new Set([
      ...release.packages.filter((name) => !isPublished(name)).map((name) => `${name} is gone`),
      ...(await typeBreaks(release.declarations, surface.packages)),
      ...flagBreaks(release.help, surface.help),
      ...fieldBreaks(release.fields, Object.keys(release.statuses), surface.calls),
      ...statusBreaks(release.statuses, surface.statuses),
      ...routeBreaks(JSON.parse(release.openApi), JSON.parse(surface.openApi)),
      ...(await exampleBreaks(release.examples, surface.packages)),
    ]),
  ];
}
