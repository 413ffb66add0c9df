<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { computed } from 'vue'
import { allowFileDrop, takeDroppedFiles } from '../../shared/tasks/backup/files'
import { emptyMessage } from '../../shared/tasks/labels'
import { useTasksStore } from './store'
import TaskFilters from './TaskFilters.vue'
import TaskFooter from './TaskFooter.vue'
import TaskList from './TaskList.vue'
import TaskLoader from './TaskLoader.vue'
import TaskManager from './TaskManager.vue'
import TaskNotices from './TaskNotices.vue'
import TaskSearch from './TaskSearch.vue'
import TaskToolbar from './TaskToolbar.vue'

// The only component that knows the store. The rest take props and emit events.
const store = useTasksStore()
const { state, totals, visibleTasks, canUndo, canRedo } = storeToRefs(store)

// `v-model` assigns, and these turn each assignment into an action.
const filter = computed({ get: () => store.state.filter, set: store.setFilter })
const search = computed({ get: () => store.state.search, set: store.setSearch })
const network = computed({ get: () => store.state.network, set: store.setNetwork })
</script>

<template>
  <div
    class="task-app"
    :data-theme="state.theme"
    @dragover="allowFileDrop"
    @drop="store.importFiles(takeDroppedFiles($event))"
  >
    <TaskManager :totals="totals" @add="store.addTask" />

    <div v-if="totals.total > 0" class="main">
      <input
        class="toggle-all"
        type="checkbox"
        aria-label="Mark all as complete"
        title="Mark all as complete"
        :checked="totals.active === 0"
        @change="store.toggleAll(totals.active > 0)"
      />
      <TaskSearch v-model="search" />
      <TaskList
        :tasks="visibleTasks"
        @toggle="store.toggleTask"
        @rename="store.renameTask"
        @move="store.moveTask"
        @remove="store.removeTask"
      />
    </div>
    <p v-if="visibleTasks.length === 0" class="empty" role="status">
      {{ emptyMessage(totals.total, filter, search) }}
    </p>
    <TaskFooter v-if="totals.total > 0" :totals="totals" @clear-completed="store.clearCompleted">
      <TaskFilters v-model="filter" />
    </TaskFooter>

    <TaskToolbar
      :can-undo="canUndo"
      :can-redo="canRedo"
      :theme="state.theme"
      @undo="store.undo"
      @redo="store.redo"
      @import="store.importFiles"
      @export="store.exportTasks"
      @theme-change="store.setTheme"
    />
    <TaskLoader
      v-model:network="network"
      :load="state.load"
      @load="store.loadSamples"
      @cancel="store.cancelLoad"
      @generate="store.generateTasks"
    />
    <TaskNotices
      :notice="state.notice"
      :storage="state.storage"
      @dismiss="store.dismissNotice"
      @export="store.exportTasks"
      @discard-original="store.discardOriginal"
    />
  </div>
</template>
