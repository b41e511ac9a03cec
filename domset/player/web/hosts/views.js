// What a page of the app can ask for. Each has update(data) and destroy().
import { Copier } from "./copier.js";
import { Editor } from "../tools/editor.js";
import { Explorer } from "../explore/explorer.js";
import { Figure } from "../tools/figure.js";
import { Keeper } from "./keeper.js";
import { Player } from "../run/player.js";
import { Practice } from "../homework/practice.js";
import { Puzzle } from "../tools/puzzle.js";
import { Saver } from "./saver.js";

export { Copier, Editor, Explorer, Figure, Keeper, Player, Practice, Puzzle, Saver };
