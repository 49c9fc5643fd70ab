/** One member of the API, for completion. */
export interface ApiName {
  /** The class or object that has it, or null for a global. */
  readonly holder: string | null;
  readonly name: string;
  /** Such as `(target, amount?)`. Empty for a property. */
  readonly signature: string;
  readonly description: string;
}

const GLOBALS = `
  Game: This tick's creeps, spawns, rooms and flags.
  Memory: Your own data. It lasts from tick to tick, as JSON.
  RawMemory: Memory as text, and its extra segments.
  PathFinder: Searches with costs of your own.
  RoomPosition(x, y, roomName): A tile of a room.
  RoomVisual(roomName?): Draws on the map.
  require(name): The exports of another module.
  console: Writes to the log.
  _: Lodash 3.10.1.`;

const MEMBERS = {
  Game: `
    creeps: Your creeps, by name.
    spawns: Your spawns, by name.
    structures: Your structures, by id.
    constructionSites: Your sites, by id.
    flags: Your flags, by name.
    rooms: The one room, under the name W1N1.
    time: The number of this tick.
    cpu: The limit, the bucket and getUsed().
    map: Terrain by room name.
    getObjectById(id): The object with that id, or null if it is gone.`,
  RoomObject: `
    id: Text that names it for as long as it lasts. Keep this in Memory.
    pos: Its tile.
    room: The room that it is in.`,
  Creep: `
    name: Its key in Game.creeps.
    memory: Its own corner of Memory.
    store: What it carries.
    body: Its parts, each with a type and hits.
    hits: The damage that it can still take.
    hitsMax: Its hits when unhurt.
    fatigue: It cannot step until this is 0.
    my: Whether it is yours.
    spawning: Whether it is still inside its spawn.
    ticksToLive: Ticks until it dies of age.
    moveTo(target, options?): Takes one step along the way to a target.
    move(direction): Takes one step.
    moveByPath(path): Takes the next step of a path.
    pull(creep): Lets the creep beside it follow without fatigue.
    harvest(source): Takes energy from a source beside it.
    transfer(target, resource, amount?): Gives to something beside it. The resource is RESOURCE_ENERGY.
    withdraw(target, resource, amount?): Takes from a store beside it. The resource is RESOURCE_ENERGY.
    pickup(pile): Takes energy from the ground.
    drop(resource, amount?): Puts its load down where it stands. The resource is RESOURCE_ENERGY.
    build(site): Works on a site within 3 tiles.
    repair(structure): Mends a structure within 3 tiles.
    upgradeController(controller): Spends energy on the controller, from within 3 tiles.
    dismantle(structure): Takes apart a structure beside it.
    attack(target): Strikes something beside it.
    rangedAttack(target): Shoots something within 3 tiles.
    rangedMassAttack(): Shoots every foe within 3 tiles.
    heal(creep): Heals itself or a creep beside it.
    rangedHeal(creep): Heals a creep within 3 tiles, more weakly.
    say(text): Shows up to 10 characters above it.
    getActiveBodyparts(type): How many parts of a type still work.
    cancelOrder(methodName): Takes back an order from this tick.
    suicide(): Dies at the end of the tick.`,
  Store: `
    getUsedCapacity(resource?): How much it holds.
    getFreeCapacity(resource?): How much more it can take.
    getCapacity(resource?): How much it holds when full.`,
  Structure: `
    structureType: One of the STRUCTURE_ constants.
    hits: The damage that it can still take.
    hitsMax: Its hits when fully repaired.
    isActive(): Whether the controller's level lets it work.
    destroy(): Turns it into a ruin.`,
  StructureSpawn: `
    spawning: The creep that it is making, or null.
    store: Its energy.
    memory: Its own corner of Memory.
    spawnCreep(body, name, options?): Starts a creep. Options are memory, directions, energyStructures and dryRun.
    createCreep(body, name?, memory?): The older way to start a creep. Gives its name.
    canCreateCreep(body, name?): Whether createCreep would succeed.
    renewCreep(creep): Lengthens the life of a creep beside it.
    recycleCreep(creep): Ends a creep beside it, for part of its cost.`,
  StructureTower: `
    attack(target): Shoots anything in the room, harder from close by.
    heal(creep): Heals a creep anywhere in the room.
    repair(structure): Mends a structure anywhere in the room.`,
  StructureLink: `
    cooldown: Ticks until it can send again.
    transferEnergy(link, amount?): Sends energy to another link, less 3%.`,
  StructureRampart: `
    setPublic(isPublic): Lets the other side through, or shuts it out.`,
  StructureController: `
    level: From 1 to 8. It decides what can be built.
    progress: Energy spent towards the next level.
    progressTotal: The energy that the next level takes.
    ticksToDowngrade: Ticks until it loses a level, if left alone.`,
  Source: `
    energy: What is left to harvest.
    energyCapacity: What it holds after a refill.
    ticksToRegeneration: Ticks until the refill.`,
  Resource: `
    amount: The energy in the pile.`,
  ConstructionSite: `
    progress: Energy spent on it so far.
    progressTotal: The energy that finishes it.
    remove(): Gives up on it.`,
  Flag: `
    setPosition(x, y): Moves it.
    setColor(color, secondaryColor?): Paints it with COLOR_ constants.
    remove(): Takes it away.`,
  Room: `
    controller: The controller, if the room has one.
    storage: The storage, if the room has one.
    energyAvailable: The energy in your spawns and extensions.
    energyCapacityAvailable: What they hold when full.
    memory: The room's own corner of Memory.
    visual: Draws on the map.
    find(kind, options?): All things of a FIND_ kind that pass options.filter.
    findPath(from, to, options?): The steps from one position to another.
    lookAt(x, y): Everything on a tile.
    lookForAt(kind, x, y): Things of a LOOK_ kind on a tile.
    lookAtArea(top, left, bottom, right, asArray?): Everything in a rectangle.
    lookForAtArea(kind, top, left, bottom, right, asArray?): Things of a LOOK_ kind in a rectangle.
    getPositionAt(x, y): The position of a tile.
    getTerrain(): The ground, whose get(x, y) gives 0 for plain, 1 for wall and 2 for swamp.
    getEventLog(): What happened in the last tick.
    createConstructionSite(x, y, structureType): Places a site.
    createFlag(x, y, name?, color?): Places a flag.`,
  RoomPosition: `
    getRangeTo(target): Steps to a target over open ground.
    getDirectionTo(target): The direction in which a target lies.
    inRangeTo(target, range): Whether a target is within a range.
    isNearTo(target): Whether a target is on or beside this tile.
    isEqualTo(target): Whether a target is on this tile.
    findClosestByPath(kindOrList, options?): The thing with the cheapest way to it, or null.
    findClosestByRange(kindOrList, options?): The nearest thing, ignoring obstacles, or null.
    findInRange(kindOrList, range, options?): The things within a range.
    findPathTo(target, options?): The steps to a target.
    look(): Everything on this tile.
    lookFor(kind): Things of a LOOK_ kind on this tile.
    createConstructionSite(structureType): Places a site here.
    createFlag(name?, color?): Places a flag here.`,
  RoomVisual: `
    line(x1, y1, x2, y2, style?): Draws a line, for this tick.
    circle(x, y, style?): Draws a circle, for this tick.
    rect(x, y, width, height, style?): Draws a rectangle, for this tick.
    poly(points, style?): Draws lines through points, for this tick.
    text(text, x, y, style?): Writes on the map, for this tick.
    clear(): Rubs out what this tick has drawn.`,
  PathFinder: `
    search(origin, goals, options?): The cheapest path to one of the goals, or away from all.
    CostMatrix(): A cost for each tile. 0 leaves it to the terrain, and 255 blocks it.`,
  hive: `
    harvest(creep, options?): The Harvest card of require('hiveloop'). True if it takes the turn.
    take(creep, options?): The Take card. True if it takes the turn.
    pickUp(creep, options?): The Pick up card. True if it takes the turn.
    deliver(creep, options?): The Deliver card. True if it takes the turn.
    drop(creep, options?): The Drop card. True if it takes the turn.
    build(creep, options?): The Build card. True if it takes the turn.
    repair(creepOrTower, options?): The Repair card. True if it takes the turn.
    upgrade(creep, options?): The Upgrade card. True if it takes the turn.
    goTo(creep, options?): The Go to card. True if it takes the turn.
    attack(creepOrTower, options?): The Attack card. True if it takes the turn.
    shoot(creep, options?): The Shoot card. True if it takes the turn.
    heal(creepOrTower, options?): The Heal card. True if it takes the turn.
    dismantle(creep, options?): The Dismantle card. True if it takes the turn.
    flee(creep, options?): The Flee card. True if it takes the turn.
    send(link, options?): The Send card. True if it takes the turn.
    spawn(designs): Keeps creeps alive from a list of { name, count, body, when }.
    designOf(creep): The name of the design that it was made from, or null.`,
};

function read(holder: string | null, table: string): ApiName[] {
  return Array.from(
    table.matchAll(/^ *(\w+)(\(.*?\))?: (.*)$/gm),
    ([, name = '', signature = '', description = '']) => ({
      holder,
      name,
      signature,
      description,
    }),
  );
}

export const API_NAMES: readonly ApiName[] = [
  ...read(null, GLOBALS),
  ...Object.entries(MEMBERS).flatMap(([holder, table]) => read(holder, table)),
];
