import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'

interface Note {
  id: number
  text: string
}

export const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  tagTypes: ['Note'],
  endpoints: (build) => ({
    getNotes: build.query<Note[], void>({
      query: () => 'notes',
      providesTags: ['Note'],
    }),
    addNote: build.mutation<Note, string>({
      query: (text) => ({
        url: 'notes',
        method: 'POST',
        body: { text },
      }),
      invalidatesTags: ['Note'],
    }),
  }),
})

export const { useGetNotesQuery, useAddNoteMutation } = api
