/** Finds marks by their place: a quadtree of their middles, in which each node knows the bounds of all below it. */
export class Index {
  constructor(marks, extent) {
    const across = extent.x1 - extent.x0 || 1;
    const down = extent.y1 - extent.y0 || 1;
    const cell = (share) => Math.round(share * 2 ** 20);
    const tree = d3.quadtree(
      marks,
      (mark) => cell(((mark.x0 + mark.x1) / 2 - extent.x0) / across),
      (mark) => cell(((mark.y0 + mark.y1) / 2 - extent.y0) / down),
    );
    this.root = tree.root() && pack(tree.root());
  }

  /** Visits the marks whose places meet a closed box. */
  search(x0, y0, x1, y1, visit) {
    const descend = (node) => {
      const leaf = node.leaf;
      for (const child of node.children) {
        if (child.x0 <= x1 && child.x1 >= x0 && child.y0 <= y1 && child.y1 >= y0) {
          if (leaf) {
            visit(child);
          } else {
            descend(child);
          }
        }
      }
    };
    if (this.root) {
      descend(this.root);
    }
  }
}

const LEAF_SIZE = 64;

function pack(quad) {
  let children = [];
  let leaf = true;
  if (quad.length) {
    const parts = quad.filter(Boolean).map(pack);
    leaf = parts.every((part) => part.leaf) && d3.sum(parts, (part) => part.children.length) <= LEAF_SIZE;
    children = leaf ? parts.flatMap((part) => part.children) : parts;
  } else {
    for (let same = quad; same; same = same.next) {
      children.push(same.data);
    }
  }
  return enclose({ leaf, children, x0: 0, y0: 0, x1: 0, y1: 0 }, children);
}

/** Sets `hull` to the bounds of some boxes, and returns it. */
export function enclose(hull, boxes) {
  hull.x0 = hull.y0 = Infinity;
  hull.x1 = hull.y1 = -Infinity;
  for (const box of boxes) {
    hull.x0 = Math.min(hull.x0, box.x0);
    hull.y0 = Math.min(hull.y0, box.y0);
    hull.x1 = Math.max(hull.x1, box.x1);
    hull.y1 = Math.max(hull.y1, box.y1);
  }
  return hull;
}
