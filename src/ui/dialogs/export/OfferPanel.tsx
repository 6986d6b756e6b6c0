import { useMemo, useState, type ReactNode } from 'react';
import { grouped } from '../../../core/numbers/digits.ts';
import { toSvg } from '../../../drawing/output/svgFile.ts';
import { MISSING } from '../../../drawing/output/texText.ts';
import { toTikz } from '../../../drawing/output/tikz.ts';
import { centimetresOf } from '../../../drawing/paper.ts';
import type { PictureOffer } from '../../../store/pictures.ts';
import { copy } from '../../browser/copy.ts';
import { Segmented } from '../../widgets/Segmented.tsx';
import { Choice } from './Choice.tsx';
import { printOffer, tooLarge, type OfferFormat } from './offerFile.ts';
import { Panel } from './Panel.tsx';
import { PaperChoice } from './PaperChoice.tsx';
import { FONTS } from './pictureFile.ts';
import { PicturePreview, Unavailable } from './previews.tsx';
import { toPng } from './raster.ts';
import { choose, FORMAT_NAMES, useSettings } from './settings.ts';
import { useSave, type Output } from './useSave.ts';

const FORMATS = (['svg', 'png', 'tikz'] as const).map((format) => [format, FORMAT_NAMES[format]] as const);
const SCALES = [1, 2, 3, 4].map((scale) => [scale, `${scale}×`] as const);
const BACKGROUNDS = [
  [false, 'White'],
  [true, 'Transparent'],
] as const;

/** Exports one of the pictures that a page offers. */
export function OfferPanel({ offers }: { offers: PictureOffer[] }): ReactNode {
  const { paper, transparent, ...settings } = useSettings();
  const format: OfferFormat = settings.format === 'png' || settings.format === 'tikz' ? settings.format : 'svg';
  const scale = format === 'png' ? settings.scale : 1;
  const [index, setIndex] = useState(0);
  const [paperRefused, setPaperRefused] = useState(false);
  const offer = offers[index];
  const { title, file } = offer;
  const picture = useMemo(() => printOffer(offer, paper, transparent), [offer, paper, transparent]);
  const why = tooLarge(picture, paper, format, scale);
  const svg = useMemo(() => new Blob([toSvg(picture, title, FONTS)], { type: 'image/svg+xml' }), [picture, title]);
  const tikz = useMemo(() => (format === 'tikz' && !why ? toTikz(picture, title) : ''), [format, why, picture, title]);
  const output = useMemo((): Output | undefined => {
    if (why) return undefined;
    if (tikz) return { name: `${file}.tex`, make: () => new Blob([tikz], { type: 'application/x-tex' }) };
    return { name: `${file}.${format}`, make: () => (format === 'png' ? toPng(picture, scale) : svg) };
  }, [why, tikz, file, format, picture, scale, svg]);
  const saving = useSave(paperRefused ? undefined : output);
  const sides = [picture.width, picture.height];
  const facts =
    format === 'png'
      ? `${sides.map((side) => grouped(side * scale)).join(' × ')} pixels`
      : `${sides.map((side) => Number(centimetresOf(side, paper).toFixed(1))).join(' × ')} cm`;
  const cautions = [
    offer.caution,
    tikz.includes(MISSING) && 'pdflatex prints “?” for some characters. SVG shows them.',
  ];
  return (
    <>
      <Segmented label="Format" value={format} choices={FORMATS} onChange={(next) => choose({ format: next })} />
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
            <select
              className="field"
              style={{ width: '100%' }}
              value={index}
              onChange={({ target }) => setIndex(Number(target.value))}
            >
              {offers.map((one, i) => (
                <option key={i} value={i}>
                  {one.title}
                </option>
              ))}
            </select>
          </label>
        )}
        {cautions.map(
          (caution) =>
            caution && (
              <p key={caution} className="export-caution">
                {caution}
              </p>
            ),
        )}
        <PaperChoice paper={paper} onChange={(next) => choose({ paper: next })} onRefused={setPaperRefused}>
          <Choice label="Background" name="transparent" choices={BACKGROUNDS} />
          {format === 'png' && <Choice label="Scale" name="scale" choices={SCALES} />}
        </PaperChoice>
      </Panel>
    </>
  );
}
