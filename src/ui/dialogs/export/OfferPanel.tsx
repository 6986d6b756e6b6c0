import { useMemo, useState, type ReactNode } from 'react';
import { toTikz } from '../../../drawing/output/tikz.ts';
import type { PictureOffer } from '../../../store/pictures.ts';
import { copy } from '../../browser/copy.ts';
import { Segmented } from '../../widgets/Segmented.tsx';
import { BackgroundSetting, PageChoice, ResolutionSetting, TitledSelect } from './Setting.tsx';
import { printOffer, whyTooLarge } from './offerFile.ts';
import { Cautions, Panel } from './Panel.tsx';
import { PaperSetting } from './PaperSetting.tsx';
import { glyphCautions, outputOf, pageCautions, printedSizeText, svgFileOf } from './pictureFile.ts';
import { resolutionOf } from './png.ts';
import { PicturePreview, Unavailable } from './previews.tsx';
import { changeSettings, STILL_FORMATS, useSettings, type StillFormat } from './settings.ts';
import { useSave } from './useSave.ts';

/** Exports one of the pictures that a page offers. */
export function OfferPanel({ offers }: { offers: PictureOffer[] }): ReactNode {
  const { paper, transparent, dpi, ...settings } = useSettings();
  const format: StillFormat = settings.format === 'png' || settings.format === 'tikz' ? settings.format : 'svg';
  const [index, setIndex] = useState(0);
  const [paperRefused, setPaperRefused] = useState(false);
  const offer = offers[index];
  const { title, file } = offer;
  const [wantedPage, setPage] = useState(0);
  const { pages, paper: used } = useMemo(() => printOffer(offer, paper, transparent), [offer, paper, transparent]);
  const page = Math.min(wantedPage, pages.length - 1);
  const picture = pages[page];
  const why = whyTooLarge(picture, used, format);
  const svg = useMemo(() => svgFileOf(picture, title), [picture, title]);
  const tikz = useMemo(() => (format === 'tikz' && !why ? toTikz(picture, title) : ''), [format, why, picture, title]);
  const png = useMemo(() => (format === 'png' ? resolutionOf(picture, dpi) : undefined), [format, picture, dpi]);
  const output = useMemo(
    () =>
      why
        ? undefined
        : outputOf({ still: picture, page, pages: pages.length, tikz, png, svg: png ? undefined : svg }, file),
    [why, tikz, file, picture, page, pages, png, svg],
  );
  const saving = useSave(paperRefused ? undefined : output);
  const cautions = [
    ...(offer.caution ? [offer.caution] : []),
    ...pageCautions(paper, used, pages.length),
    ...(png?.cautions ?? []),
    ...(tikz ? glyphCautions(picture) : []),
  ];
  return (
    <>
      <Segmented
        label="Format"
        value={format}
        choices={STILL_FORMATS}
        onChange={(next) => changeSettings({ format: next })}
      />
      <Panel
        preview={
          why ? <Unavailable why={why} offers={[]} /> : <PicturePreview picture={picture} file={svg} label={title} />
        }
        facts={printedSizeText({ still: picture, png })}
        saving={saving}
        onCopy={tikz ? () => copy(tikz, 'TikZ') : undefined}
      >
        {offers.length > 1 && (
          <TitledSelect
            label="Picture"
            value={index}
            values={[...offers.keys()]}
            nameOf={(i) => offers[i].title}
            onChange={setIndex}
          />
        )}
        <Cautions texts={cautions} />
        <PageChoice page={page} pages={pages.length} onChange={setPage} />
        <PaperSetting paper={paper} onChange={(next) => changeSettings({ paper: next })} onRefused={setPaperRefused}>
          <BackgroundSetting />
          {format === 'png' && <ResolutionSetting />}
        </PaperSetting>
      </Panel>
    </>
  );
}
