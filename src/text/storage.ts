/** Stated wherever the browser keeps the user's work. */
export const SAFARI_ERASES = 'Safari erases a site’s data after seven days without a visit.';
