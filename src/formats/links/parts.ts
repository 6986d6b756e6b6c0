/** The parts of each page that `part=` shows alone. A figure whose link names none shows the first. */
export const PARTS = {
  explore: ['story', 'tree', 'bare', 'algorithm'],
  catalogue: ['trees'],
  'catalogue/counts': ['sequences', 'labelled', 'nodes', 'arity', 'levels'],
  'catalogue/growth': ['growth', 'working'],
  'catalogue/equations': [
    'specification',
    'schroder',
    'chronology',
    'greene',
    'marked',
    'recurrence',
    'product',
    'divergence',
    'borel',
    'stirling',
    'cost',
  ],
  'catalogue/map': ['map'],
  laws: ['chart', 'law', 'table', 'why', 'trend', 'comparison'],
  learn: ['screen'],
  practice: ['exercise'],
} as const;
