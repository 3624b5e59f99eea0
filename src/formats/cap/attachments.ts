import { utf8, type Bytes } from '../../core/records/bytes';
import { LIMITS } from '../../core/records/limits';
import { encodeShapes } from '../../core/sources/shapes';
import type { CapInfo, ReadCap } from './message';

export interface Attachment {
  bytes: Bytes;
  lazy: boolean;
}

/** An alert's `files`, in their order: the original, and then its shapes. One too large to keep gets neither. */
export function attachmentsOf(message: ReadCap, info: CapInfo | undefined): Attachment[] {
  // A translation often leaves the areas to the block that it translates.
  const shapes = encodeShapes(info?.areas.length ? info.areas : message.infos.flatMap(({ areas }) => areas));
  const files = [
    { bytes: utf8(message.original), lazy: true },
    ...(shapes ? [{ bytes: shapes, lazy: false }] : []),
  ];
  return files.every(({ bytes }) => bytes.length <= LIMITS.fileBytes) ? files : [];
}
