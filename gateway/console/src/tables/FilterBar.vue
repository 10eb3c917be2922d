<!-- For a list with more filters than fit beside its heading. -->
<template>
  <div class="bar"><slot /></div>
</template>

<style scoped>
.bar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px 16px;
}
</style>
