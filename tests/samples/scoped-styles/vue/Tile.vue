<template>
  <div class="tile">
    Tile<small class="caption">Caption</small><span class="own"><i>Own</i></span>
  </div>
</template>

<style scoped>
.tile {
  padding: 4px;
}
.caption {
  margin: 0;
}
.own i {
  color: rgb(4, 4, 4);
}
</style>
