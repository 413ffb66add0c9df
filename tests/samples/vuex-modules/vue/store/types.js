export const ADD_LINE = 'ADD_LINE'
