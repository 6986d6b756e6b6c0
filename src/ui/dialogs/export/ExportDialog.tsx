import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { isWhole, leavesInSight, WHOLE } from '../../../core/indexed/sight.ts';
import { leaves } from '../../../core/words.ts';
import type { OpenDialog } from '../../../store/dialog.ts';
import { explore, useExplore } from '../../../store/explore.ts';
import { awaitsChoice } from '../../../store/stage/state.ts';
import { Dialog } from '../../widgets/Dialog.tsx';
import { Segmented } from '../../widgets/Segmented.tsx';
import { BatchPanel } from './BatchPanel.tsx';
import { OfferPanel, TreePicturePanel } from './PicturePanel.tsx';
import { TitledSwitch } from './Setting.tsx';
import { changeSettings, FORMATS, STILL_FORMATS, useSettings, type ExportFormat } from './settings.ts';
import { TextPanel } from './TextPanel.tsx';
import { exportedTreeOf } from './treeFile.ts';
import styles from './export.module.css';

const MOMENTS = [
  [false, 'This step'],
  [true, 'Finished tree'],
] as const;

/** The whole tree, the clade on screen, or only what zooming has left in view. */
type Part = 'tree' | 'clade' | 'view';

/** Exports what Explore showed when the dialog opened. */
function TreePanel({ format }: { format: ExportFormat }): ReactNode {
  const [state] = useState(explore.getState);
  const { current: opened, at, sight, playing } = state;
  // A large tree's permutation may still be on its way.
  const current = useExplore(({ current }) => (current?.source === opened?.source ? current : opened));
  useLayoutEffect(() => void explore.setState({ playing: false }), []);
  // Default to the finished tree during play, whose current step is arbitrary, and for a tree built by hand.
  const [finished, setFinished] = useState(playing || at === undefined);
  const whole = finished || format === 'gif';
  const unzoomed = sight.clade ? 'clade' : 'tree';
  const [pickedPart, setPart] = useState<Part>(unzoomed);
  // Only a picture can hold the zoomed view.
  const isText = format === 'newick' || format === 'text';
  const part = isText && pickedPart === 'view' ? unzoomed : pickedPart;
  const subject = useMemo(
    () =>
      exportedTreeOf({
        ...state,
        current,
        sight: { tree: {}, clade: { clade: sight.clade }, view: sight }[part],
        ...(whole && { at: undefined, options: { ...state.options, ask: false } }),
      }),
    [state, current, sight, part, whole],
  );
  if (format === 'batch') return <BatchPanel />;

  const parts: [Part, string][] = [['tree', 'Whole tree']];
  if (sight.clade) parts.push(['clade', 'This clade']);
  if (!isText && !isWhole(sight.viewport ?? WHOLE))
    parts.push(['view', `${leaves(leavesInSight(subject.shown.indexed, sight))} in view`]);
  const hasMoments = (at !== undefined || awaitsChoice(state)) && format !== 'gif' && format !== 'steps';
  const choices = (
    <>
      {hasMoments && <TitledSwitch label="Show" value={finished} choices={MOMENTS} onChange={setFinished} />}
      {parts.length > 1 && <TitledSwitch label="Part" value={part} choices={parts} onChange={setPart} />}
    </>
  );
  if (isText) return <TextPanel newick={format === 'newick'} subject={subject} choices={choices} />;
  return <TreePicturePanel format={format} subject={subject} choices={choices} />;
}

export default function ExportDialog({ format: initialFormat, offers }: OpenDialog): ReactNode {
  const [format, setFormat] = useState(initialFormat ?? useSettings.getState().lastFormat);
  useLayoutEffect(() => void changeSettings({ lastFormat: format }), [format]);
  const still = format === 'png' || format === 'tikz' ? format : 'svg';
  return (
    <Dialog title="Export" width={1000}>
      <div className={styles.export}>
        <Segmented
          label="Format"
          value={offers ? still : format}
          choices={offers ? STILL_FORMATS : FORMATS}
          onChange={setFormat}
        />
        {offers ? <OfferPanel offers={offers} format={still} /> : <TreePanel format={format} />}
      </div>
    </Dialog>
  );
}
