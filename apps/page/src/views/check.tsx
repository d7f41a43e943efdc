import type { Finding } from '@ubi/image';
import type { Report } from '../data/chip.ts';
import { count, plural } from '../format.ts';
import type { Loaded } from './loading.ts';
import { Notice, Pending } from './parts.tsx';

const LINKED_BLOCKS = 12;

const serious = ({ findings }: Report) => findings.filter(({ severity }) => severity !== 'note');

export function CheckBadge({ value: report, error }: Loaded<Report>) {
  if (!report) return <span class="badge">{error ? '?' : '…'}</span>;
  const { length } = serious(report);
  return (
    <span class={`badge ${length ? (report.healthy ? 'warning' : 'damage') : 'good'}`}>{length || 'OK'}</span>
  );
}

function FindingLine({ finding, onBlock }: { finding: Finding; onBlock: (block: number) => void }) {
  const { severity, message, blocks = [], stopsLinux, repairable } = finding;
  return (
    <li class="finding">
      <span class={`badge ${severity}`}>{severity}</span>
      <div class="stack grow">
        <p>{message}</p>
        <div class="row">
          {blocks.slice(0, LINKED_BLOCKS).map((block) => (
            <button class="small" onClick={() => onBlock(block)}>
              Block {block}
            </button>
          ))}
          {blocks.length > LINKED_BLOCKS && (
            <span class="muted">and {count(blocks.length - LINKED_BLOCKS)} more</span>
          )}
          {stopsLinux && <span class="badge damage">stops Linux</span>}
          {repairable && <span class="badge">"ubi repair" mends it</span>}
        </div>
      </div>
    </li>
  );
}

export function Check({ report, onBlock }: { report: Loaded<Report>; onBlock: (block: number) => void }) {
  if (!report.value) return <Pending label="Checking" {...report} />;
  const { healthy, linuxAttaches, fileSystems } = report.value;
  const verdicts = fileSystems.flatMap(({ verdict }) => verdict ?? []);
  const findings = report.value.findings.filter(
    ({ message, severity }) => severity !== 'note' || !verdicts.includes(message),
  );
  const isBare = linuxAttaches === undefined;
  const attaches = isBare ? '' : ` Linux would ${linuxAttaches ? 'attach' : 'refuse'} it.`;
  return (
    <>
      <Notice
        tone={healthy ? (serious(report.value).length ? 'warning' : 'good') : 'damage'}
        title={`${healthy ? 'No damage found' : 'The image is damaged'}.${attaches}`}
      >
        {verdicts.map((verdict) => (
          <p>{verdict}</p>
        ))}
        {!isBare && (
          <p class="muted">
            The check covers every header, both volume tables, the fastmap, the CRCs of static volumes and
            each file system that the page can read.
          </p>
        )}
      </Notice>
      {findings.length > 0 && (
        <section class="card stack">
          <h2>{plural(findings.length, 'finding')}</h2>
          <ul class="lines">
            {findings.map((finding) => (
              <FindingLine finding={finding} onBlock={onBlock} />
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
