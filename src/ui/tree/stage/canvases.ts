// The canvases of one stage. A crowded tree moves by less than a pixel a frame, so while it plays on a slow device,
// the axis and the matching object go on a canvas behind it, which is painted less often.
import { BACKDROP, type Scene } from '../../../drawing/scene.ts';
import { paintCanvas, type Sharpness } from './paintCanvas.ts';

const PICTURES_PER_BACKDROP = 7;

export class Canvases {
  readonly front = Object.assign(document.createElement('canvas'), { className: 'picture' });
  private readonly back = Object.assign(document.createElement('canvas'), { className: 'picture', ariaHidden: 'true' });
  private sinceBackdrop = Infinity;

  /** Whether the backdrop on screen will do for the next picture, so that its tree is all that is needed. */
  get hasBackdrop(): boolean {
    return this.sinceBackdrop < PICTURES_PER_BACKDROP;
  }

  paintWhole(host: HTMLElement, scene: Scene, sharpness: Sharpness): void {
    this.removeBackdrop();
    this.paintTree(host, scene, sharpness);
  }

  paintLayers(host: HTMLElement, scene: Scene, sharpness: Sharpness): void {
    this.sinceBackdrop = 0;
    this.paintTree(host, { ...scene, marks: scene.marks.filter(({ role }) => !BACKDROP.has(role)) }, sharpness);
    if (!this.back.isConnected) host.prepend(this.back);
    paintCanvas(this.back, { ...scene, marks: scene.marks.filter(({ role }) => BACKDROP.has(role)) }, sharpness);
  }

  paintTree(host: HTMLElement, scene: Scene, sharpness: Sharpness): void {
    this.sinceBackdrop++;
    if (!this.front.isConnected) host.prepend(this.front);
    paintCanvas(this.front, scene, sharpness);
  }

  remove(): void {
    this.removeBackdrop();
    this.front.remove();
  }

  private removeBackdrop(): void {
    if (this.sinceBackdrop < Infinity) this.back.remove();
    this.sinceBackdrop = Infinity;
  }
}
