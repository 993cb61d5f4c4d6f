// Not every browser opens the folds around a link's target, and none opens a target that is itself a fold.
function reveal(id) {
  const target = document.getElementById(id);
  for (let fold = target?.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;
  if (target?.closest('details')) target.scrollIntoView();
}
reveal(location.hash.slice(1));
addEventListener('hashchange', () => reveal(location.hash.slice(1)));
addEventListener('click', ({ target }) => {
  if (target.closest('a')?.href === location.href) reveal(location.hash.slice(1));
});

// Nor can every browser print a closed fold.
addEventListener('beforeprint', () => {
  const closed = document.querySelectorAll('details:not([open], .unprinted)');
  const set = (open) => {
    for (const fold of closed) fold.open = open;
  };
  set(true);
  addEventListener('afterprint', () => set(false), { once: true });
});
