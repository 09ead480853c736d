import { Camera } from '../../../graphics/geometry/camera';
import { type Declaration, libraryClass } from '../../../interpreter/declare';

export const cameraDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.graphics',
    'Camera',
    { host: Camera, traced: true, standIn: () => new Camera() },
    {
      'new()': () => new Camera(),
      'void save()': (camera) => camera.save(),
      'void restore()': (camera) => camera.restore(),
      'void translate(float x, float y, float z)': (camera, x, y, z) => camera.translate(x, y, z),
      'void rotateX(float deg)': (camera, degrees) => camera.rotateX(degrees),
      'void rotateY(float deg)': (camera, degrees) => camera.rotateY(degrees),
      'void rotateZ(float deg)': (camera, degrees) => camera.rotateZ(degrees),
      'void rotate(float x, float y, float z)': (camera, x, y, z) => {
        camera.rotateX(x);
        camera.rotateY(y);
        camera.rotateZ(z);
      },
      'float getLocationX()': ({ location }) => location[0],
      'float getLocationY()': ({ location }) => location[1],
      'float getLocationZ()': ({ location }) => location[2],
      'void setLocation(float x, float y, float z)': (camera, x, y, z) => (camera.location = [x, y, z]),
      'void getMatrix(Matrix matrix)': (camera, matrix) => matrix.setValues(camera.matrix(), 'camera'),
      'float dotWithNormal(float dx, float dy, float dz)': (camera, dx, dy, dz) => camera.dotWithNormal(dx, dy, dz),
    },
  ),
];
