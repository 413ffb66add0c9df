import { createSelector, createSlice } from '@reduxjs/toolkit'

const initialState = {
  todos: [
    { id: 1, title: 'Shop', done: false, stars: 0 },
    { id: 2, title: 'Wash', done: false, stars: 0 },
  ],
}

export const todosSlice = createSlice({
  name: 'todos',
  initialState,
  reducers: {
    todoAdded(state, { payload: title }) {
      state.todos.push({
        id: state.todos.length + 1,
        title,
        done: false,
        stars: 0,
      })
    },
    todoToggled(state, { payload: id }) {
      const todo = state.todos.find((todo) => todo.id === id)
      if (todo) {
        todo.done = !todo.done
      }
    },
    finished(state, { payload: id }) {
      for (const index in state.todos)
        if (state.todos[index].id === id) state.todos[index].done = true
    },
    todosChanged(state, { payload: value }) {
      state.todos = value
    },
  },
})

export const { todoAdded, todoToggled, finished, todosChanged } =
  todosSlice.actions

export const selectTodos = (state) => state.todos.todos

export const selectTodoById = createSelector(
  [selectTodos],
  (todos) => (id) => todos.find((todo) => todo.id === id),
)

export const save = () => (dispatch, getState) => {
  localStorage.setItem('count', selectTodos(getState()).length)
}

export const addTodo = (title) => (dispatch) => {
  dispatch(todoAdded(title))
  dispatch(save())
}

export const toggleTodo = (id) => (dispatch, getState) => {
  const todo = selectTodos(getState()).find((todo) => todo.id === id)
  if (todo) {
    dispatch(todoToggled(id))
    dispatch(save())
  }
}

export const finish = (id) => (dispatch) => {
  dispatch(finished(id))
  dispatch(save())
}
