// The canvases of one stage. While a tree plays on a slow device, the axis and the matching object move by less than a
// pixel a frame, so they go on a canvas behind it, which is painted less often.
import type { Picture } from '../../../drawing/marks.ts';
import { BACKDROP } from '../../../drawing/scene.ts';
import { paintCanvas, type Scaling } from './paintCanvas.ts';

/** A step moves things by about one leaf's room, so the more leaves there are, the longer a backdrop will do. */
export function picturesPerBackdrop(leaves: number): number {
  return Math.min(10, Math.floor(leaves / 3));
}

export class Canvases {
  readonly front = Object.assign(document.createElement('canvas'), { className: 'picture' });
  readonly back = Object.assign(document.createElement('canvas'), { className: 'picture', ariaHidden: 'true' });
  /** How many pictures the backdrop on screen has served. */
  sinceBackdrop = Infinity;

  paintWhole(host: HTMLElement, scene: Picture, scaling: Scaling): void {
    this.removeBackdrop();
    this.paintTree(host, scene, scaling);
  }

  paintLayers(host: HTMLElement, scene: Picture, scaling: Scaling): void {
    this.sinceBackdrop = 0;
    this.paintTree(host, { ...scene, marks: scene.marks.filter(({ role }) => !BACKDROP.has(role)) }, scaling);
    if (!this.back.isConnected) host.prepend(this.back);
    paintCanvas(this.back, { ...scene, marks: scene.marks.filter(({ role }) => BACKDROP.has(role)) }, scaling);
  }

  paintTree(host: HTMLElement, scene: Picture, scaling: Scaling): void {
    this.sinceBackdrop++;
    if (!this.front.isConnected) host.prepend(this.front);
    paintCanvas(this.front, scene, scaling);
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
