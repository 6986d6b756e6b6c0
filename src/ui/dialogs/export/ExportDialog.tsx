import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { isWhole, WHOLE } from '../../../core/indexed/sight.ts';
import { explore, useExplore } from '../../../store/explore.ts';
import type { PictureOffer } from '../../../store/pictures.ts';
import { Dialog } from '../../widgets/Dialog.tsx';
import { Segmented } from '../../widgets/Segmented.tsx';
import { BatchPanel } from './BatchPanel.tsx';
import { Choice, PartChoice } from './Choice.tsx';
import { OfferPanel } from './OfferPanel.tsx';
import { PicturePanel } from './PicturePanel.tsx';
import { choose, FORMAT_NAMES, useSettings, type ExportFormat } from './settings.ts';
import { subjectOf } from './subject.ts';
import { TextPanel } from './TextPanel.tsx';
import './export.css';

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

function TreeExport({ onClose, initialFormat }: Props): ReactNode {
  // What was on screen when the dialog opened is what gets exported.
  const [state] = useState(explore.getState);
  const { current: opened, at, sight, playing } = state;
  const current = useExplore((state) => (state.current?.source === opened?.source ? state.current : opened));
  const [ready, setReady] = useState(false);
  useLayoutEffect(() => {
    explore.setState({ playing: false });
    // The step that play happened to be passing is nobody's choice.
    choose({ finished: playing, inSight: false, ...(initialFormat && { format: initialFormat }) });
    setReady(true);
  }, [initialFormat, playing]);
  const { format, finished, inSight } = useSettings();
  const until = finished || format === 'gif' ? undefined : at;
  const subject = useMemo(
    () => current && subjectOf({ ...state, current, sight: inSight ? sight : {}, at: until }),
    [state, current, sight, inSight, until],
  );
  if (!ready || !subject) return null;

  const moment = at !== undefined && format !== 'gif' && <Choice label="Show" name="finished" choices={MOMENTS} />;
  const partial = sight.clade !== undefined || !isWhole(sight.viewport ?? WHOLE);
  return (
    <Dialog title="Export" width={1000} onClose={onClose}>
      <div className="export">
        <Segmented label="Format" value={format} choices={FORMATS} onChange={(next) => choose({ format: next })} />
        {format === 'batch' ? (
          <BatchPanel />
        ) : format === 'newick' || format === 'text' ? (
          <TextPanel newick={format === 'newick'} subject={subject}>
            {moment}
          </TextPanel>
        ) : (
          <PicturePanel format={format} subject={subject}>
            {format !== 'steps' && moment}
            {partial && <PartChoice indexed={subject.shown.indexed} sight={sight} />}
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
      <div className="export">
        <OfferPanel offers={props.offers} />
      </div>
    </Dialog>
  );
}
