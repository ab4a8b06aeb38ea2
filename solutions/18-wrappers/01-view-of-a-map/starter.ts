import { todo } from "foldlings/kit";

/** A live view that can read a map and cannot give it away. No `any`. */
export class MapView<K, V> {
  constructor(map: ReadonlyMap<K, V>) {
    todo();
  }

  get(key: any): any {
    return todo();
  }

  has(key: any): boolean {
    return todo();
  }

  get size(): number {
    return todo();
  }
}
