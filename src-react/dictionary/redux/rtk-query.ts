import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'
import type { User } from '../parts/api'

export const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  endpoints: (build) => ({
    getUser: build.query<User, string>({
      query: (id) => `users/${id}`,
    }),
  }),
})

export const { useGetUserQuery } = api
