import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { explore, useExplore } from '../../../store/explore.ts';
import type { PictureOffer } from '../../../store/pictures.ts';
import { awaitsChoice } from '../../../store/stage/shown.ts';
import { Dialog } from '../../widgets/Dialog.tsx';
import { Segmented } from '../../widgets/Segmented.tsx';
import { BatchPanel } from './BatchPanel.tsx';
import styles from './export.module.css';
import { OfferPanel } from './OfferPanel.tsx';
import { PicturePanel } from './PicturePanel.tsx';
import { PartSetting, Setting } from './Setting.tsx';
import { changeSettings, FORMAT_NAMES, useSettings, type ExportFormat } from './settings.ts';
import { exportedTreeOf } from './subject.ts';
import { TextPanel } from './TextPanel.tsx';

const FORMATS = Object.entries(FORMAT_NAMES) as [ExportFormat, string][];
const MOMENTS = [
  [false, 'This step'],
  [true, 'Finished tree'],
] as const;

interface Props {
  onClose(): void;
  initialFormat?: ExportFormat;
  /** The pictures to choose from, in place of Explore's tree. */
  offers?: PictureOffer[];
}

function isText(format: ExportFormat): format is 'newick' | 'text' {
  return format === 'newick' || format === 'text';
}

function TreeExport({ onClose, initialFormat }: Props): ReactNode {
  // What was on screen when the dialog opened is what gets exported.
  const [state] = useState(explore.getState);
  const { current: opened, at, sight, playing } = state;
  const current = useExplore((state) => (state.current?.source === opened?.source ? state.current : opened));
  const [ready, setReady] = useState(false);
  useLayoutEffect(() => {
    explore.setState({ playing: false });
    // Default to the finished tree during play, whose current step is arbitrary, and for a tree built by hand.
    changeSettings({
      finished: playing || at === undefined,
      part: sight.clade ? 'clade' : 'tree',
      ...(initialFormat && { format: initialFormat }),
    });
    setReady(true);
  }, [initialFormat, playing, at, sight]);
  const { format, finished, part } = useSettings();
  const whole = finished || format === 'gif';
  const subject = useMemo(
    () =>
      current &&
      exportedTreeOf({
        ...state,
        current,
        sight: { tree: {}, clade: { clade: sight.clade }, view: sight }[part],
        ...(whole && { at: undefined, options: { ...state.options, ask: false } }),
      }),
    [state, current, sight, part, whole],
  );
  if (!ready || !subject) return null;

  const moment = (at !== undefined || awaitsChoice(state)) && format !== 'gif' && (
    <Setting label="Show" name="finished" choices={MOMENTS} />
  );
  const { indexed } = subject.shown;
  const pick = (next: ExportFormat): void =>
    changeSettings({ format: next, ...(isText(next) && part === 'view' && { part: sight.clade ? 'clade' : 'tree' }) });
  return (
    <Dialog title="Export" width={1000} onClose={onClose}>
      <div className={styles.export}>
        <Segmented label="Format" value={format} choices={FORMATS} onChange={pick} />
        {format === 'batch' ? (
          <BatchPanel />
        ) : isText(format) ? (
          <TextPanel newick={format === 'newick'} subject={subject}>
            {moment}
            <PartSetting indexed={indexed} sight={{ clade: sight.clade }} />
          </TextPanel>
        ) : (
          <PicturePanel format={format} subject={subject}>
            {format !== 'steps' && moment}
            <PartSetting indexed={indexed} sight={sight} />
          </PicturePanel>
        )}
      </div>
    </Dialog>
  );
}

export default function ExportDialog(props: Props): ReactNode {
  if (!props.offers) return <TreeExport {...props} />;
  return (
    <Dialog title="Export" width={1000} onClose={props.onClose}>
      <div className={styles.export}>
        <OfferPanel offers={props.offers} />
      </div>
    </Dialog>
  );
}
