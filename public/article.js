const darkness = matchMedia('(prefers-color-scheme: dark)');

for (const game of document.querySelectorAll('hive-loop')) {
  const mark = document.querySelector(`output[for="${game.id}"]`);
  game.addEventListener('win', ({ detail: { scores } }) => {
    mark.value = `Passed in ${scores.ticks} ticks, with ${scores.cards} cards, at a cost of ${scores.cost}.`;
    mark.className = 'passed';
  });

  const followTheme = () => game.setAttribute('theme', darkness.matches ? 'dark' : 'light');
  darkness.addEventListener('change', followTheme);
  followTheme();
}
