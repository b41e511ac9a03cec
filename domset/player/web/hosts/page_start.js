// Follows link.js in the offline page.
const contents = JSON.parse(document.getElementById("contents").textContent);
link(contents.modules).then(({ start }) => start(document.getElementById("player"), contents));
