package basil.runtime.lib.audio;

import java.io.IOException;

/** From an input to a file, at the device's own rate and channels. */
record Recording(String deviceName, NamedFile file, double seconds, long mostBytes) implements Job {
    @Override
    public void run(Transport transport) throws IOException {
        if (!(seconds > 0)) {
            throw new IOException("the seconds must be more than 0");
        }
        Input input = new Input(Direction.INPUT.devices().find(deviceName), transport);
        Pcm stored = Pcm.sixteenBit(input.format().rate(), input.format().channels());
        Conversion conversion = new Conversion(input.format(), Remix.USUAL_SPEAKERS, stored);
        // Too long a time is no mistake: it is how a program says "until stopped".
        long wanted = Math.max(1, Math.round(seconds * stored.rate()));
        long room = mostBytes / stored.frameSize();
        long left = Math.min(wanted, room);
        Take take = new Take(file, stored);
        try {
            while (left > 0 && transport.isRolling()) {
                byte[] frames = conversion.apply(input.read(left));
                take.add(frames);
                left -= frames.length / stored.frameSize();
            }
            take.keep();
        } catch (IOException | RuntimeException e) {
            throw take.abandon(e);
        }
        if (left == 0 && wanted > room) {
            throw new IOException("\"" + file.name() + "\" ends after " + room / stored.rate()
                    + " s, since a WAV file holds no more");
        }
    }
}
