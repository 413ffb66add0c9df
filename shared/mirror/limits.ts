/** How much of a page is read. The rest is not compared. */
export const MAX_SIGHTS = 3000
export const MAX_SIGHT_TEXT = 2000
