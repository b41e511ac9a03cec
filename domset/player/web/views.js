// What a page of the app can ask for. Each has update(data) and destroy().
import { Editor } from "./editor.js";
import { Figure } from "./figure.js";
import { Keeper } from "./keeper.js";
import { Player } from "./player.js";
import { Puzzle } from "./puzzle.js";
import { Saver } from "./saver.js";

export { Editor, Figure, Keeper, Player, Puzzle, Saver };
