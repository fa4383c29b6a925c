"""Fly a plan with drift in a numerical integrator of J2's full force, which shares nothing with the package.

Mean elements are taken to be the average of the osculating ones over a revolution. That is found by
integrating, and inverted by iteration. Each burn is made at the pass of its planned position that is nearest
to its date.
"""

import numpy as np
from numba import njit

STEPS_PER_PERIOD = 600
norm = np.linalg.norm


@njit
def rate(y, mu, j):
    square = y[0] ** 2 + y[1] ** 2 + y[2] ** 2
    pull, bulge, polar = -mu / square**1.5, 1.5 * j / square, 5 * y[2] ** 2 / square
    across = pull * (1 + bulge * (1 - polar))
    return np.array([y[3], y[4], y[5], across * y[0], across * y[1], pull * (1 + bulge * (3 - polar)) * y[2]])


@njit
def integrate(y, time, steps, mu, j):
    h = time / steps
    for _ in range(steps):
        a = rate(y, mu, j)
        b = rate(y + h / 2 * a, mu, j)
        c = rate(y + h / 2 * b, mu, j)
        y = y + h / 6 * (a + 2 * b + 2 * c + rate(y + h * c, mu, j))
    return y


class Field:
    def __init__(self, body):
        self.mu, self.j = body.mu, body.j2 * body.radius**2

    def period(self, y):
        return 2 * np.pi * np.sqrt(self.elements(y)[0] ** 3 / self.mu)

    def after(self, y, time):
        return integrate(y, time, 1 + int(abs(time) / self.period(y) * STEPS_PER_PERIOD), self.mu, self.j)

    def elements(self, y):
        """a, the unit normal and the eccentricity vector."""
        r, v = y[:3], y[3:]
        h = np.cross(r, v)
        return np.array(
            [1 / (2 / norm(r) - v @ v / self.mu), *h / norm(h), *(np.cross(v, h) / self.mu - r / norm(r))]
        )

    def mean_elements(self, y, samples=48):
        step = self.period(y) / samples
        y, found = self.after(y, -step * (samples + 1) / 2), []
        for _ in range(samples):
            y = self.after(y, step)
            found.append(self.elements(y))
        return np.mean(found, axis=0)

    def state(self, elements, towards):
        a, normal, e = elements[0], elements[1:4] / norm(elements[1:4]), elements[4:]
        e, out = (x - normal * (normal @ x) for x in (e, towards))
        out, p = out / norm(out), a * (1 - e @ e)
        return np.concatenate([p / (1 + e @ out) * out, np.sqrt(self.mu / p) * np.cross(normal, e + out)])

    def osculating(self, mean_state):
        wanted = guess = self.elements(mean_state)
        for _ in range(4):
            guess = guess + wanted - self.mean_elements(self.state(guess, mean_state[:3]))
        return self.state(guess, mean_state[:3])


def local_axes(r, v):
    normal = np.cross(r, v) / norm(np.cross(r, v))
    return np.array([r / norm(r), np.cross(normal, r / norm(r)), normal])


def landing(transfer):
    """The spacecraft's and the target's mean elements after the last burn, as in `Field.elements`."""
    field, first, clock = Field(transfer.body), transfer.burns[0], transfer.wait
    spacecraft = field.osculating(np.concatenate([first.position, first.velocity_before]))
    for burn in transfer.burns:
        date = transfer.wait + burn.time
        spacecraft, clock = field.after(spacecraft, date - clock), date
        for _ in range(3):
            ahead = local_axes(spacecraft[:3], spacecraft[3:]) @ burn.position
            delay = (
                np.arctan2(ahead[1], ahead[0])
                * (spacecraft[:3] @ spacecraft[:3])
                / norm(np.cross(spacecraft[:3], spacecraft[3:]))
            )
            spacecraft, clock = field.after(spacecraft, delay), clock + delay
        spacecraft[3:] += np.array(burn.components) @ local_axes(spacecraft[:3], spacecraft[3:])
    target = field.after(field.osculating(np.concatenate(transfer.final.state_at(0))), clock)
    return field.mean_elements(spacecraft), field.mean_elements(target)


def miss(transfer):
    """In a, in the eccentricity vector, in the plane (deg); and roughly, the Δv to correct all three."""
    spacecraft, target = landing(transfer)
    a, plane, e = (
        abs(spacecraft[0] - target[0]),
        norm(spacecraft[1:4] - target[1:4]),
        norm(spacecraft[4:] - target[4:]),
    )
    speed = np.sqrt(transfer.body.mu / target[0])
    return a, e, np.degrees(plane), speed * np.hypot(max(a / target[0], e) / 2, plane)
