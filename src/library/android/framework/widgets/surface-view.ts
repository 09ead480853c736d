import { Bitmap } from '../../../../graphics/bitmap/bitmap';
import { Canvas } from '../../../../graphics/canvas/canvas';
import { Rect } from '../../../../graphics/geometry/rect';
import { type Declaration, libraryClass, membersOf } from '../../../../interpreter/declare';
import type { Value } from '../../../../interpreter/values';
import { canvasOptions } from '../../canvas/run-links';
import { SCHEDULING } from '../../../java/util/concurrency';
import { FRAME_MILLIS } from '../time/looper';
import { libraryInterface, withoutEffectOnPicture } from '../member-tables';
import { View } from '../views/view';
import { viewClass } from '../views/view-class';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    SurfaceView: SurfaceView;
    SurfaceHolder: SurfaceHolder;
  }
}

const RGBA_8888 = 1;

class SurfaceHolder {
  readonly callbacks = new Set<Value>();
  isCreated = false;
  /** The last frame that was posted. */
  frame: Bitmap | null = null;

  constructor(readonly view: SurfaceView) {}

  lock(): Canvas | null {
    const { width, height, run } = this.view;
    return this.isCreated ? Canvas.onBitmap(Bitmap.create(width, height), canvasOptions(run)) : null;
  }
}

class SurfaceView extends View {
  readonly holder = new SurfaceHolder(this);

  override onLayout(): void {
    const { holder, run, width, height } = this;
    if (holder.isCreated || width === 0 || height === 0) return;
    holder.isCreated = true;
    for (const callback of [...holder.callbacks]) {
      run.invoke(callback, 'surfaceCreated', [holder]);
      run.invoke(callback, 'surfaceChanged', [holder, RGBA_8888, width, height]);
    }
  }
}

export const surfaceViewDeclarations: readonly Declaration[] = [
  viewClass('android.view.SurfaceView', SurfaceView, { extends: 'View' }),
  membersOf('SurfaceView', {
    'SurfaceHolder getHolder()': (view) => view.holder,
    'void dispatchDraw(Canvas canvas)': ({ holder }, canvas) =>
      holder.frame && canvas.drawBitmap(holder.frame, 0, 0, null),
  }),
  withoutEffectOnPicture('SurfaceView', [
    'void setZOrderOnTop(boolean onTop)',
    'void setZOrderMediaOverlay(boolean isMediaOverlay)',
  ]),
  libraryClass(
    'android.view',
    'SurfaceHolder',
    { host: SurfaceHolder },
    {
      'void addCallback(SurfaceHolder.Callback callback)': (holder, callback) => holder.callbacks.add(callback),
      'void removeCallback(Object callback)': (holder, callback) => holder.callbacks.delete(callback),
      'Canvas? lockCanvas(Rect? dirty = null)': (holder) => holder.lock(),
      'Canvas? lockHardwareCanvas()': (holder) => holder.lock(),
      'void unlockCanvasAndPost(Canvas canvas)': (holder, canvas, run) => {
        holder.frame = canvas.bitmap;
        run.state(SCHEDULING).scheduler?.sleep(FRAME_MILLIS);
      },
      'Rect getSurfaceFrame()': ({ view }) => new Rect(0, 0, view.width, view.height),
    },
  ),
  withoutEffectOnPicture('SurfaceHolder', ['void setFormat(int format)', 'void setKeepScreenOn(boolean screenOn)']),
  libraryInterface('android.view', 'SurfaceHolder.Callback', [
    'void surfaceCreated(SurfaceHolder holder)',
    'void surfaceChanged(SurfaceHolder holder, int format, int width, int height)',
    'void surfaceDestroyed(SurfaceHolder holder)',
  ]),
];
