"""A differential-drive rover on rclpy, with the command timeout that a real one must have.

It prints its true state, and each velocity that it gets, as JSON lines. SIGUSR1 makes its odometry NaN, and sound
again. SIGUSR2 drains its battery. SIGHUP makes it ask a question, until it has the answer.
"""

import json
import math
import signal
import time
from pathlib import Path

import rclpy
from geometry_msgs.msg import TwistStamped
from nav_msgs.msg import Odometry
from rclpy.node import Node
from rclpy.time import Time
from sensor_msgs.msg import BatteryState, CompressedImage
from std_msgs.msg import Empty, String

STEP_S = 0.05
COMMAND_TIMEOUT_S = 0.4
# Its clock is not the station's, as on a robot that has no time server.
CLOCK_OFFSET_S = -3600.0
PICTURE = (Path(__file__).parents[2] / "simulations/sites/yard.png").read_bytes()
QUESTION = {"id": "gate-1", "text": "Ist das Tor geöffnet?", "options": ["Ja", "Nein"], "urgent": True}


def clock_s():
    return time.time() + CLOCK_OFFSET_S


class Rover(Node):
    def __init__(self):
        super().__init__("base", namespace="scout", enable_rosout=False, start_parameter_services=False)
        self.x = self.y = self.heading = self.speed = self.turn = self.commanded_s = 0.0
        self.stepped_s = clock_s()
        self.energy, self.charging, self.broken = 0.5, False, False
        self.odometry = self.create_publisher(Odometry, "odom", 1)
        self.battery = self.create_publisher(BatteryState, "battery_state", 1)
        self.camera = self.create_publisher(CompressedImage, "camera/compressed", 1)
        self.create_subscription(TwistStamped, "cmd_vel", self.take_velocity, 1)
        self.create_subscription(Empty, "recharge", lambda _: setattr(self, "charging", True), 1)
        self.asking = False
        self.question = self.create_publisher(String, "question", 1)
        self.create_subscription(String, "answer", self.take_answer, 10)
        self.create_timer(STEP_S, self.step)
        self.create_timer(0.5, self.send_slow_topics)
        signal.signal(signal.SIGUSR1, lambda *_: setattr(self, "broken", not self.broken))
        signal.signal(signal.SIGUSR2, lambda *_: setattr(self, "energy", 0.125))
        signal.signal(signal.SIGHUP, lambda *_: setattr(self, "asking", True))

    def take_answer(self, message: String) -> None:
        self.asking = False
        print(json.dumps(json.loads(message.data)), flush=True)

    def take_velocity(self, command):
        self.commanded_s = Time.from_msg(command.header.stamp).nanoseconds / 1e9
        self.speed, self.turn = command.twist.linear.x, command.twist.angular.z
        print(json.dumps({"stamp_s": self.commanded_s - CLOCK_OFFSET_S, "velocity": self.speed}), flush=True)

    def step(self):
        now_s = clock_s()
        step_s, self.stepped_s = now_s - self.stepped_s, now_s
        if abs(now_s - self.commanded_s) > COMMAND_TIMEOUT_S:
            self.speed = self.turn = 0.0
        self.heading += self.turn * step_s
        self.x += self.speed * step_s * math.cos(self.heading)
        self.y += self.speed * step_s * math.sin(self.heading)
        self.charging = self.charging and self.speed == 0.0
        self.energy = min(1.0, self.energy + 0.02 * step_s * self.charging)
        print(json.dumps({"time_s": time.time(), "x": self.x, "y": self.y, "speed": self.speed}), flush=True)

        message = Odometry(child_frame_id="base_link")
        message.header.stamp = Time(nanoseconds=int(now_s * 1e9)).to_msg()
        message.header.frame_id = "odom"
        pose = message.pose.pose
        pose.position.x, pose.position.y = math.nan if self.broken else self.x, self.y
        pose.orientation.z, pose.orientation.w = math.sin(self.heading / 2), math.cos(self.heading / 2)
        message.twist.twist.linear.x = self.speed
        self.odometry.publish(message)

    def send_slow_topics(self):
        status = BatteryState.POWER_SUPPLY_STATUS_CHARGING if self.charging else 0
        self.battery.publish(BatteryState(percentage=self.energy, power_supply_status=status))
        self.camera.publish(CompressedImage(format="png", data=PICTURE))
        if self.asking:
            self.question.publish(String(data=json.dumps(QUESTION, ensure_ascii=False)))


rclpy.init()
rclpy.spin(Rover())
