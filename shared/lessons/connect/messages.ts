export const MESSAGES = [
  { id: 1, text: 'Your parcel is here' },
  { id: 2, text: 'Lunch at one?' },
]
