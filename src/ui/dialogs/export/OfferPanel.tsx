import { useMemo, useState, type ReactNode } from 'react';
import { grouped } from '../../../core/numbers/digits.ts';
import { toTikz } from '../../../drawing/output/tikz.ts';
import { centimetresOf } from '../../../drawing/paper.ts';
import type { PictureOffer } from '../../../store/pictures.ts';
import { copy } from '../../browser/copy.ts';
import { Segmented } from '../../widgets/Segmented.tsx';
import { Select } from '../../widgets/Select.tsx';
import { BackgroundSetting, ScaleSetting } from './Setting.tsx';
import { printOffer, tooLarge } from './offerFile.ts';
import { Cautions, Panel } from './Panel.tsx';
import { PaperSetting } from './PaperSetting.tsx';
import { glyphCautions, outputOf, svgFileOf } from './pictureFile.ts';
import { PicturePreview, Unavailable } from './previews.tsx';
import { choose, STILL_FORMATS, useSettings, type StillFormat } from './settings.ts';
import { useSave } from './useSave.ts';

/** Exports one of the pictures that a page offers. */
export function OfferPanel({ offers }: { offers: PictureOffer[] }): ReactNode {
  const { paper, transparent, ...settings } = useSettings();
  const format: StillFormat = settings.format === 'png' || settings.format === 'tikz' ? settings.format : 'svg';
  const scale = format === 'png' ? settings.scale : 1;
  const [index, setIndex] = useState(0);
  const [paperRefused, setPaperRefused] = useState(false);
  const offer = offers[index];
  const { title, file } = offer;
  const picture = useMemo(() => printOffer(offer, paper, transparent), [offer, paper, transparent]);
  const why = tooLarge(picture, paper, format, scale);
  const svg = useMemo(() => svgFileOf(picture, title), [picture, title]);
  const tikz = useMemo(() => (format === 'tikz' && !why ? toTikz(picture, title) : ''), [format, why, picture, title]);
  const output = useMemo(
    () => (why ? undefined : outputOf({ still: picture, tikz, svg: format === 'png' ? undefined : svg }, file, scale)),
    [why, tikz, file, format, picture, scale, svg],
  );
  const saving = useSave(paperRefused ? undefined : output);
  const sides = [picture.width, picture.height];
  const facts =
    format === 'png'
      ? `${sides.map((side) => grouped(side * scale)).join(' × ')} pixels`
      : `${sides.map((side) => Number(centimetresOf(side, paper).toFixed(1))).join(' × ')} cm`;
  const cautions = [...(offer.caution ? [offer.caution] : []), ...(tikz ? glyphCautions(picture) : [])];
  return (
    <>
      <Segmented label="Format" value={format} choices={STILL_FORMATS} onChange={(next) => choose({ format: next })} />
      <Panel
        preview={
          why ? <Unavailable why={why} offers={[]} /> : <PicturePreview picture={picture} file={svg} label={title} />
        }
        facts={facts}
        saving={saving}
        onCopy={tikz ? () => copy(tikz, 'TikZ') : undefined}
      >
        {offers.length > 1 && (
          <label className="export-choice">
            <span className="label">Picture</span>
            <Select<number>
              style={{ width: '100%' }}
              value={index}
              values={[...offers.keys()]}
              nameOf={(i) => offers[i].title}
              onChange={setIndex}
            />
          </label>
        )}
        <Cautions texts={cautions} />
        <PaperSetting paper={paper} onChange={(next) => choose({ paper: next })} onRefused={setPaperRefused}>
          <BackgroundSetting />
          {format === 'png' && <ScaleSetting />}
        </PaperSetting>
      </Panel>
    </>
  );
}
