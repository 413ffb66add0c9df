/** The capstone's steps. Each is a folder in `shared/capstone`, and on each side. */
export const STEPS = ['markup']
